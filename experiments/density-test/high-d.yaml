name: density-test-high-d
title: "Density test: false negatives in 15 to 26 dimensions"
paper: Density test (Song, Wu, Jermaine and Ranka, 2007)
description: >
  Tables 5 and 6 of Song et al. (2007). Each instance is a baseline and a recent sample of 3500 rows, drawn with replacement; a
  recent row comes from the changed distribution with probability L. As in the paper, L is set so that kdq-tree finds about
  half of the changes, so its own figures near 50% are no evidence of replication. The paper's values of L could not be recovered.
protocol: two-sample
seed: 2007
repetitions: 100
data:
  - { catalog: bodyfat, prepare: [standardize, bump-up: { size: 20000, neighbors: 5 }] }
  - { catalog: boston, prepare: [standardize, bump-up: { size: 20000, neighbors: 5 }] }
  - { catalog: batting, prepare: [standardize] }
  - { catalog: pitching, prepare: [standardize] }
  - { name: streamflow, catalog: california-river-flow, prepare: [standardize] }
  - { name: fcat-read, catalog: massachusetts-schools-25, prepare: [standardize, bump-up: { size: 20000, neighbors: 5 }] }
  - { name: fcat-math, catalog: massachusetts-schools-26, prepare: [standardize, bump-up: { size: 20000, neighbors: 5 }] }
sample: { size: 3500 }

# Table 6, from: harness calibrate experiments/density-test/high-d.yaml --detector kdq-tree --repetitions 1000
changes:
  - kind: gauss
    fraction: { bodyfat: 0.0421, boston: 0.0704, batting: 0.0524, pitching: 0.0928, streamflow: 0.177, fcat-read: 0.0825, fcat-math: 0.0794 }
  - kind: gmm
    fraction: { bodyfat: 0.0399, boston: 0.0306, batting: 0.0567, pitching: 0.0378, streamflow: 0.0788, fcat-read: 0.0328, fcat-math: 0.0339 }
  - kind: cluster
    fraction: { bodyfat: 0.0312, boston: 0.0236, batting: 0.0298, pitching: 0.0284, streamflow: 0.124, fcat-read: 0.0338, fcat-math: 0.0365 }
  - kind: add1D
    fraction: { bodyfat: 0.153, boston: 0.422, batting: 0.154, pitching: 0.215, streamflow: 0.175, fcat-read: 0.407, fcat-math: 0.472 }
  - kind: scale1D
    fraction: { bodyfat: 0.338, boston: 0.603, batting: 0.625, pitching: 0.396, streamflow: 0.647, fcat-read: 0.535, fcat-math: 0.501 }
detectors:
  - { method: [density, kdq-tree], alpha: 0.08 }
  - { method: kdq-tree, alpha: 0.08, name: kdq-tree-pooled-root, cells: pooled-root }
  - { method: kdq-tree, alpha: 0.08, name: kdq-tree-pooled, cells: pooled }

tables:
  - { title: "Table 5: false negatives", measure: false-negative, where: { name: [density, kdq-tree] }, rows: data, columns: [change, name],
      note: Our values of L are the fractions in the spec at the end of the report. }
  - title: The kdq-tree with cells from both samples
    measure: false-negative
    where: { method: kdq-tree }
    rows: change
    columns: name
  - { title: Seconds for one test, measure: seconds, where: { name: [density, kdq-tree] }, rows: data, columns: name }

published:
  - source: Table 5
    measure: false-negative
    runs: 100
    columns: { change: [gauss, gmm, cluster, add1D, scale1D], name: [density, kdq-tree] }
    values:
      bodyfat:    [ 0, 44,    0, 69,   14, 86,    0, 87,    0, 62]
      boston:     [ 0, 32,    0, 52,    1, 57,    0, 79,    2, 72]
      batting:    [ 0, 36,    1, 69,    1, 72,   70, 75,   38, 68]
      pitching:   [ 1, 61,    0, 67,    3, 79,   82, 80,   58, 54]
      streamflow: [39, 60,    0, 70,   18, 60,   42, 60,   52, 96]
      fcat-read:  [ 0, 79,    0, 56,    6, 75,    1, 71,    5, 74]
      fcat-math:  [ 0, 70,    0, 55,    7, 51,    0, 70,    1, 65]
      average:    [ 6, 55,    0, 63,    7, 69,   28, 75,   22, 70]
    notes:
      - { where: { name: kdq-tree }, comparable: false, text: L is calibrated on this detector. }

claims:
  - text: The density test has the lowest average false-negative rate for each of the five changes.
    source: Section 6.2
    measure: false-negative
    where: { name: [density, kdq-tree] }
    of: { name: density }
    expect: lower
    each: change
