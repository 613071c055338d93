name: density-test-timing
title: "Density test: time against size"
paper: Density test (Song, Wu, Jermaine and Ranka, 2007)
description: >
  Tables 7 and 8 of Song et al. (2007): one test of two unchanged samples, each of the given size, in 24 dimensions. The paper timed
  Matlab and C on a 2.8 GHz Xeon. With both directions, the density fitted to the recent sample cannot be reused, so the test is also
  timed in one direction.
protocol: two-sample
seed: 2007
repetitions: 8
alone: true
data:
  - { name: streamflow, catalog: california-river-flow, prepare: [standardize] }
sample:
  size: [100, 200, 300, 400, 500, 600, 700, 800, 900, 1000, 2000, 3000, 4000, 5000, 6000, 7000]
detectors:
  - { method: [density, cross-match, kdq-tree], alpha: 0.08 }
  - { method: density, alpha: 0.08, name: density-one-direction, directions: one }

tables:
  - { title: "Table 7: seconds for one test", measure: seconds, rows: size, columns: name, average: false }
  - title: "Table 8: the time that a fitted baseline saves"
    measure: one-time-share
    where: { method: density }
    rows: size
    columns: name
    average: true
charts:
  - { measure: seconds, over: size, series: name, log-x: true, log-y: true }

published:
  # The text of Tables 7 and 8 at hand has lost the order of the other entries.
  - source: Table 7
    measure: seconds
    rows: size
    columns: { name: [density, cross-match, kdq-tree] }
    values:
      100:  [0.2,   1.2, 0.01]
      1000: [  6,   146,  0.3]
      2000: [ 22,   900,  0.8]
      7000: [240, 93600,   13]
  - { source: Table 8, measure: one-time-share, where: { name: density }, value: 84 }

claims:
  - text: The kdq-tree is the fastest of the three tests at every size.
    source: Section 6.3
    measure: seconds
    of: { name: kdq-tree }
    against: { name: [density, cross-match] }
    expect: lower
    each: size
  - text: The density test is faster than cross-match on thousands of rows.
    source: Section 6.3
    measure: seconds
    where: { size: [2000, 3000, 4000, 5000, 6000, 7000] }
    of: { name: density }
    against: { name: cross-match }
    expect: lower
