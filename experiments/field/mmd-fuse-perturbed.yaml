name: field-mmd-fuse-perturbed
title: "MMD-FUSE: a uniform density gains smooth bumps and dips"
paper: MMD-FUSE (Biggs, Schrab and Gretton, 2023)
description: >-
  A simulated benchmark of the paper. One sample of 500 rows is uniform in d dimensions, and the density of the other has bumps
  and dips of amplitude a. The paper's test (mmd-fuse) runs beside the MMD at the median bandwidth (mmd-median) and Harness's
  default test (omnibus), in whose design these settings played a part. The published values are those of the authors'
  repository, antoninschrab/mmdfuse-paper (MIT licence).
assumptions:
  - The kernel tests use 199 permutations, where the paper has 2,000. That costs them a little power.
  - The paper ran two settings twice (d = 1, a = 0.2 and d = 2, a = 0.4, at n = 500). Its first value is listed for each.
protocol: two-sample
seed: 2023
repetitions: 200
vary:
  - { d: 1, a: [0, 0.1, 0.2, 0.3, 0.4, 0.5], n: 500 }
  - { d: 2, a: [0, 0.2, 0.4, 0.6, 0.8, 1], n: 500 }
data:
  - { name: uniform, generate: { kind: perturbed-uniform, columns: $d, amplitude: 0 } }
changes:
  - { kind: replace, with: { generate: { kind: perturbed-uniform, columns: $d, perturbations: 2, amplitude: $a } } }
sample: { size: $n }
detectors:
  - { method: mmd-fuse, permutations: 199 }
  - { method: mmd, name: mmd-median, scales: 1, permutations: 199 }
  - omnibus

tables:
  - { title: Rejections at level 0.05, measure: rejection, rows: [d, a], columns: name }
  - { measure: seconds, rows: d, columns: name }
charts:
  - { title: "Rejections by the bumps' amplitude, where 0 is no change", measure: rejection, over: a, panels: d }
published:
  - { source: The authors' results, measure: rejection, file: mmd-fuse-perturbed.csv, unit: fraction, runs: 200 }
