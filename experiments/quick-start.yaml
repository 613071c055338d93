name: quick-start
title: Four change tests on real data
paper: Quick start
description: >-
  A small version of the evaluation by Song et al. (2007), on data that ships with Harness. It sets their three tests beside
  omnibus, Harness's default. Each trial draws a baseline and a recent sample of 400 rows. Under a change, the given fraction of
  the recent rows comes from another distribution.

  The changes add noise to every column (gauss), draw rows near three outliers (gmm), draw them from another cluster (cluster),
  add noise to one column (add1D), or multiply one column (scale1D). As in the paper, the 506 rows of the data are first
  enlarged to 20,000 by averaging neighbouring rows, which it calls bump-up.
protocol: two-sample
seed: 2007
repetitions: 30
data:
  - catalog: boston
    prepare:
      - standardize
      - bump-up: { size: 20000, neighbors: 5 }
sample: { baseline: 400, recent: 400 }
changes:
  - none
  - { kind: [gauss, gmm, cluster], fraction: [0.03, 0.1, 0.3] }
  - { kind: [add1D, scale1D], fraction: [0.1, 0.3, 0.9] }
detectors:
  - { method: omnibus, alpha: 0.08 }
  - { method: density, alpha: 0.08 }
  - { method: kdq-tree, alpha: 0.08 }
  - { method: cross-match, alpha: 0.08 }
charts:
  - { title: The share of changes that each test finds, measure: power, over: fraction, panels: change, log-x: true }
