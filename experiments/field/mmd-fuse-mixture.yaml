name: field-mmd-fuse-mixture
title: "MMD-FUSE: one of four normal clusters changes its spread"
paper: MMD-FUSE (Biggs, Schrab and Gretton, 2023)
description: >-
  A simulated benchmark of the paper. Two samples of 500 rows come from four normal clusters. In the second sample, the standard
  deviation of one cluster is sigma instead of 1. The paper's test (mmd-fuse) runs beside the MMD at the median bandwidth
  (mmd-median) and Harness's default test (omnibus), in whose design these settings played a part. The published values are
  those of the authors' repository, antoninschrab/mmdfuse-paper (MIT licence).
assumptions:
  - The kernel tests use 199 permutations, where the paper has 2,000. That costs them a little power.
protocol: two-sample
seed: 2023
repetitions: 200
vary: { sigma: [0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.2, 1.3, 1.4, 1.6, 1.8, 2], n: 500 }
data:
  - name: gaussian-mixture
    generate:
      kind: mixture
      of:
        - &first { kind: normal, mean: [20, 20] }
        - &second { kind: normal, mean: [20, -20] }
        - &third { kind: normal, mean: [-20, 20] }
        - { kind: normal, mean: [-20, -20] }
changes:
  - kind: replace
    with: { generate: { kind: mixture, of: [*first, *second, *third, { kind: normal, mean: [-20, -20], sd: $sigma }] } }
sample: { size: $n }
detectors:
  - { method: mmd-fuse, permutations: 199 }
  - { method: mmd, name: mmd-median, scales: 1, permutations: 199 }
  - omnibus

tables:
  - { title: Rejections at level 0.05, measure: rejection, rows: sigma, columns: name }
  - { measure: seconds, rows: data, columns: name }
charts:
  - { title: "Rejections by the cluster's spread, where 1 is no change", measure: rejection, over: sigma }
published:
  - { source: The authors' results, measure: rejection, file: mmd-fuse-mixture.csv, unit: fraction, runs: 200 }
