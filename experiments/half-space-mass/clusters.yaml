name: half-space-mass-clusters
title: K-mass and K-means on real data
paper: Half-space mass (Chen, Ting, Washio and Haffari, 2015)
description: >-
  Table 6 and footnote 4. Each method looks for as many clusters as there are classes, and stops once a share p of the rows keep
  their cluster. That share is here called agreement, and each method runs 40 times at each of its two values. The F-measure
  compares the clusters with the classes, and is 1 if they are the same.
assumptions:
  - Every column is scaled to [0, 1]. The paper names no preparation.
  - K-means starts as K-mass does, from slices along a random direction, as the paper has the two differ only within a round.
protocol: clustering
seed: 2015
repetitions: 40
data:
  - { catalog: iris, prepare: [min-max] }
  - { catalog: seeds, prepare: [min-max] }
  - { catalog: column, prepare: [min-max] }
  - { catalog: banknote, prepare: [min-max] }
  - { catalog: breast, prepare: [min-max] }
  - { catalog: dim, prepare: [min-max] }
  - { catalog: wdbc, prepare: [min-max] }
  - { catalog: wine, prepare: [min-max] }
detectors:
  - { name: K-mass, method: k-mass, sample-size: 5, half-spaces: 2000, lambda: 1.6, agreement: [0.98, 1] }
  - { name: K-mass with fixed half-spaces, method: k-mass, sample-size: 5, half-spaces: 2000, lambda: 1.6, agreement: [0.98, 1],
      redraw: false }
  - { name: K-means, method: k-means, start: projection, agreement: [0.98, 1] }
  - { name: K-mass with L2, method: k-mass, depth: l2, agreement: [0.98, 1] }
  - { name: K-mass with plain L2, method: k-mass, depth: l2, relative: false, agreement: [0.98, 1] }

tables:
  - { title: "Table 6: the best run", measure: best-f-measure, rows: data, columns: [name, agreement], where: { name: [K-mass, K-means] },
      note: The paper gives each value for only one of the two agreements. }
  - { title: "Footnote 4: the best run with L2 depth", measure: best-f-measure, best-over: agreement, rows: data, columns: name,
      where: { name: [K-mass with L2, K-mass with plain L2] },
      note: "Plain L2 depth is not divided by its least value. It was added to explain the gap to the paper, so it gets no verdict." }
  - { title: "Table 6: rounds of the best runs", measure: best-run-rounds, rows: data, columns: [name, agreement],
      where: { name: [K-mass, K-means] } }
  - { title: Half-spaces drawn anew or kept fixed, measure: [best-f-measure, f-measure, best-run-rounds], rows: data,
      columns: [name, agreement], where: { name: [K-mass, K-mass with fixed half-spaces] } }
  - { measure: f-measure, rows: data, columns: [name, agreement], where: { name: [K-mass, K-means] } }
  - { measure: adjusted-rand, rows: data, columns: [name, agreement], where: { name: [K-mass, K-means] } }
  - { measure: rounds, rows: data, columns: [name, agreement],
      note: "Means over all runs, of at most 100 rounds for K-mass. The paper gives the rounds of the best run alone." }
  - { title: "Table 6: time of one run", measure: seconds, rows: data, columns: [name, agreement], where: { name: [K-mass, K-means] } }

published:
  - source: Table 6
    measure: [best-f-measure, seconds, best-run-rounds]
    runs: 40
    where: { name: K-mass, agreement: 0.98 }
    values:
      seeds:     [0.923, 0.53, 5]
      column:    [0.684, 2.13, 18]
      banknote:  [0.725, 0.59, 4]
      breast:    [0.963, 0.44, 4]
      wdbc:      [0.934, 0.59, 5]
      wine:      [0.944, 0.86, 8]
  - source: Table 6
    measure: [best-f-measure, seconds, best-run-rounds]
    runs: 40
    where: { name: K-mass, agreement: 1 }
    values:
      iris:      [0.933, 0.40, 4]
      dim:       [1.000, 29.16, 2]
  - source: Table 6
    measure: [best-f-measure, seconds, best-run-rounds]
    runs: 40
    where: { name: K-means, agreement: 0.98 }
    values:
      iris:      [0.920, 0.001, 3]
      seeds:     [0.919, 0.001, 2]
      column:    [0.675, 0.002, 4]
      banknote:  [0.602, 0.012, 8]
      breast:    [0.961, 0.002, 2]
      wdbc:      [0.929, 0.004, 5]
  - source: Table 6
    measure: [best-f-measure, seconds, best-run-rounds]
    runs: 40
    where: { name: K-means, agreement: 1 }
    values:
      dim:       [1.000, 0.308, 2]
      wine:      [0.966, 0.002, 4]
  - source: Footnote 4
    measure: best-f-measure
    runs: 40
    where: { name: K-mass with L2 }
    best-over: agreement
    values:
      iris:      0.947
      seeds:     0.905
      column:    0.626
      banknote:  0.595
      breast:    0.939
      dim:       1.000
      wdbc:      0.896
      wine:      0.943

claims:
  - { text: The best run of K-mass is at least as good as that of K-means on seven of the eight sets., source: Table 6,
      measure: best-f-measure, best-over: agreement, of: { name: K-mass }, against: { name: K-means },
      expect: higher, by: 0, each: data, cases: 7 }
  - { text: "With L2 depth, K-mass is on average worse than both K-mass and K-means.", source: Section 8,
      measure: best-f-measure, best-over: agreement, of: { name: K-mass with L2 }, against: { name: [K-mass, K-means] },
      expect: lower }
  - { text: "With L2 depth, K-mass converges in fewer rounds.", source: Section 8,
      measure: rounds, where: { agreement: 1 }, of: { name: K-mass with L2 }, against: { name: K-mass }, expect: lower }
  - { text: K-means is faster than K-mass on every set., source: Table 6,
      measure: seconds, of: { name: K-means }, against: { name: K-mass }, expect: lower, each: data }
