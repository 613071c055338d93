name: density-test-high-d
title: "Density test: false negatives in 15 to 26 dimensions"
paper: Density test (Song, Wu, Jermaine and Ranka, 2007)
description: >-
  Tables 5 and 6 of Song et al. (2007). Each trial draws a baseline and a recent sample of 3,500 rows, with replacement. A
  recent row is changed with probability L. The changes add noise to every column (gauss), draw rows near three outliers (gmm),
  draw them from another cluster (cluster), add noise to one column (add1D), or multiply one column (scale1D).

  The paper's values of L could not be recovered, so each is chosen to make the kdq-tree miss as many changes as it did in the
  paper. That test's own values are therefore no evidence of replication. The kdq-tree's variants shape its root cell
  (pooled-root) or all of its cells (pooled) from both samples. Trials without a change show whether a test owes its power to
  false positives.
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

# Table 6, from: harness calibrate experiments/density-test/high-d.yaml --detector kdq-tree --published --repetitions 600
changes:
  - none
  - kind: gauss
    fraction: { bodyfat: 0.045, boston: 0.0803, batting: 0.0578, pitching: 0.0864, streamflow: 0.172, fcat-read: 0.0638, fcat-math: 0.0684 }
  - kind: gmm
    fraction: { bodyfat: 0.0325, boston: 0.0292, batting: 0.0507, pitching: 0.0316, streamflow: 0.0691, fcat-read: 0.029, fcat-math: 0.0317 }
  - kind: cluster
    fraction: { bodyfat: 0.0169, boston: 0.0232, batting: 0.0238, pitching: 0.0192, streamflow: 0.117, fcat-read: 0.0258, fcat-math: 0.0364 }
  - kind: add1D
    fraction: { bodyfat: 0.0822, boston: 0.194, batting: 0.112, pitching: 0.132, streamflow: 0.163, fcat-read: 0.278, fcat-math: 0.308 }
  - kind: scale1D
    fraction: { bodyfat: 0.256, boston: 0.382, batting: 0.411, pitching: 0.378, streamflow: 0.164, fcat-read: 0.396, fcat-math: 0.421 }
detectors:
  - { method: [density, kdq-tree], alpha: 0.08 }
  - { method: kdq-tree, alpha: 0.08, name: kdq-tree-pooled-root, cells: pooled-root }
  - { method: kdq-tree, alpha: 0.08, name: kdq-tree-pooled, cells: pooled }

tables:
  - { title: "Table 5: false negatives", measure: false-negative, where: { name: [density, kdq-tree] }, rows: data, columns: [change, name],
      note: Our values of L are the fractions in the spec at the end of the report. }
  - { measure: false-positive, where: { name: [density, kdq-tree] }, rows: data, columns: name }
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
      - { where: { name: kdq-tree }, comparable: false, text: The changed fraction L was calibrated to this value. }

# The claim leaves out the three stand-ins.
claims:
  - text: In 15 to 26 dimensions, the density test has the lowest average false-negative rate for each of the five changes.
    source: Section 6.2
    measure: false-negative
    where: { data: [bodyfat, boston, batting, pitching], name: [density, kdq-tree] }
    of: { name: density }
    expect: lower
    each: change
