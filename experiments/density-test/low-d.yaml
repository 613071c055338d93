name: density-test-low-d
title: "Density test: false negatives in 3 to 10 dimensions"
paper: Density test (Song, Wu, Jermaine and Ranka, 2007)
description: >
  Tables 4 and 6 of Song et al. (2007). Each instance is a baseline and a recent sample of 850 rows, drawn with replacement; a
  recent row comes from the changed distribution with probability L. As in the paper, L is set so that cross-match finds about
  half of the changes, so its own figures near 50% are no evidence of replication. The paper's values of L could not be recovered.
protocol: two-sample
seed: 2007
repetitions: 100
data:
  - { name: capeak, catalog: us-summits, prepare: [standardize, bump-up: { size: 20000, neighbors: 5 }] }
  - { catalog: el-nino, prepare: [standardize] }
  - { catalog: houses, prepare: [standardize] }
  - { catalog: pine, prepare: [standardize] }
  - { catalog: spruce, prepare: [standardize] }
  - { catalog: krummholz, prepare: [standardize] }
sample: { size: 850 }

# Table 6, from: harness calibrate experiments/density-test/low-d.yaml --detector cross-match
changes:
  - kind: gauss
    fraction: { capeak: 0.183, el-nino: 0.215, houses: 0.142, pine: 0.15, spruce: 0.176, krummholz: 0.143 }
  - kind: gmm
    fraction: { capeak: 0.135, el-nino: 0.143, houses: 0.126, pine: 0.118, spruce: 0.132, krummholz: 0.13 }
  - kind: cluster
    fraction: { capeak: 0.0949, el-nino: 0.131, houses: 0.16, pine: 0.114, spruce: 0.11, krummholz: 0.125 }
  - kind: add1D
    fraction: { capeak: 0.225, el-nino: 0.561, houses: 0.296, pine: 0.478, spruce: 0.417, krummholz: 0.354 }
  - kind: scale1D
    fraction: { capeak: 0.2, el-nino: 0.376, houses: 0.295, pine: 0.428, spruce: 0.356, krummholz: 0.329 }
detectors:
  - { method: [density, cross-match, kdq-tree], alpha: 0.08 }
  - { method: kdq-tree, alpha: 0.08, name: kdq-tree-pooled-root, cells: pooled-root }
  - { method: kdq-tree, alpha: 0.08, name: kdq-tree-pooled, cells: pooled }

tables:
  - { title: "Table 4: false negatives", measure: false-negative, where: { name: [density, cross-match, kdq-tree] }, rows: data, columns: [change, name],
      note: Our values of L are the fractions in the spec at the end of the report. }
  - title: The kdq-tree with cells from both samples
    measure: false-negative
    where: { method: kdq-tree }
    rows: change
    columns: name
  - { title: Seconds for one test, measure: seconds, where: { name: [density, cross-match, kdq-tree] }, rows: data, columns: name }

published:
  - source: Table 4
    measure: false-negative
    runs: 100
    columns: { change: [gauss, gmm, cluster, add1D, scale1D], name: [density, cross-match, kdq-tree] }
    values:
      capeak:     [ 0, 47,  0,    0, 24,  0,    1, 49,  0,   26, 77, 76,    2, 49,  7]
      el-nino:    [ 0, 47, 23,    0, 46,  2,    0, 36,  0,   33, 56, 20,    2, 44, 82]
      houses:     [ 3, 45, 64,    0, 34,  0,    0, 67, 78,   36, 62, 82,   17, 49, 76]
      pine:       [ 0, 66, 87,    0, 56, 62,    0, 40,  0,   27, 60, 85,   23, 68, 68]
      spruce:     [ 0, 29, 77,    1, 53, 51,    0, 51,  0,   27, 52, 96,   20, 55, 66]
      krummholz:  [ 0, 44, 79,    1, 44, 21,    1, 41,  0,   29, 51, 87,   20, 48, 90]
      average:    [ 1, 46, 55,    0, 43, 23,    0, 47, 13,   30, 60, 74,   14, 52, 65]
    notes:
      - { where: { name: cross-match }, comparable: false, text: L is calibrated on this detector. }
      - where: { data: [spruce, krummholz], name: [density, kdq-tree] }
        comparable: true
        text: Samples of 850 rows from a random 84% of the source have all but the same law.

claims:
  - text: The density test has the lowest average false-negative rate for each of the five changes.
    source: Section 6.2
    measure: false-negative
    where: { name: [density, cross-match, kdq-tree] }
    of: { name: density }
    expect: lower
    each: change
  - text: The kdq-tree misses fewer of the full-dimensional changes than cross-match.
    source: Section 6.2
    measure: false-negative
    where: { change: [gauss, gmm, cluster] }
    of: { name: kdq-tree }
    against: { name: cross-match }
    expect: lower
  - text: Cross-match misses fewer of the one-dimensional changes than the kdq-tree.
    source: Section 6.2
    measure: false-negative
    where: { change: [add1D, scale1D] }
    of: { name: cross-match }
    against: { name: kdq-tree }
    expect: lower
