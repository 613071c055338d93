name: quick-start-anomalies
title: Anomaly scores on the Shuttle data, beside the published ones
paper: Quick start
description: >-
  One row of Table 4 of Chen et al. (2015), on data that ships with Harness, with the isolation forest and dense-core, Harness's
  default, beside it. Each method is fitted on all rows and scores the same rows. HM is half-space mass, HM* is the same from
  samples of 10 rows, and HD is half-space depth.

  The paper prints an AUC of 0.99 for HM and HM*. Any good scorer comes close to that on this data, so matching it says little
  about whether the method is the right one. The table of controls shows which other methods match it too.
protocol: anomaly
seed: 2015
repetitions: 10
data:
  - { catalog: shuttle, prepare: [min-max] }
detectors:
  - { name: HM, method: half-space-mass, half-spaces: 5000 }
  - { name: HM*, method: half-space-mass, half-spaces: 5000, sample-size: 10 }
  - { name: HD, method: half-space-depth, half-spaces: 5000 }
  - isolation-forest
  - dense-core
published:
  - { source: Table 4 of Chen et al., measure: auc, runs: 10, rows: name, values: { HM: 0.99, HM*: 0.99, HD: 0.92 } }
