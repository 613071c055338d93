name: quick-start
title: Three change tests on two real data sets
description: >
  A small version of the evaluation by Song et al. (2007), on data that ships with Harness. Each instance is a baseline and a
  recent sample of 400 rows; under a change, the given fraction of the recent rows comes from another distribution.
  Shuttle has a few extreme rows, on which the density test does not keep its level.
protocol: two-sample
seed: 2007
repetitions: 40
data:
  - catalog: boston
    prepare:
      - standardize
      - bump-up: { size: 20000, neighbors: 5 }
  - catalog: shuttle
    prepare:
      - standardize
sample: { baseline: 400, recent: 400 }
changes:
  - none
  - { kind: [gauss, gmm, cluster], fraction: [0.03, 0.1, 0.3] }
  - { kind: [add1D, scale1D], fraction: [0.1, 0.3, 0.9] }
detectors:
  - { method: density, alpha: 0.08 }
  - { method: kdq-tree, alpha: 0.08 }
  - { method: cross-match, alpha: 0.08 }
