name: beyond-level
title: "The level of the combined test on all 13 sources"
paper: Beyond the density test
description: >
  More instances with no change than the other two specs can afford for every rival, with a recent sample of a quarter of the
  baseline's size.
protocol: two-sample
seed: 2007
repetitions: 150
data:
  - { catalog: el-nino, prepare: [standardize] }
  - { catalog: houses, prepare: [standardize] }
  - { catalog: pine, prepare: [standardize] }
  - { catalog: bodyfat, prepare: [standardize, bump-up: { size: 20000, neighbors: 5 }] }
  - { catalog: batting, prepare: [standardize] }
  - { name: streamflow, catalog: california-river-flow, prepare: [standardize] }
  - { name: capeak, catalog: us-summits, prepare: [standardize, bump-up: { size: 20000, neighbors: 5 }] }
  - { catalog: spruce, prepare: [standardize] }
  - { catalog: krummholz, prepare: [standardize] }
  - { catalog: boston, prepare: [standardize, bump-up: { size: 20000, neighbors: 5 }] }
  - { catalog: pitching, prepare: [standardize] }
  - { name: fcat-read, catalog: massachusetts-schools-25, prepare: [standardize, bump-up: { size: 20000, neighbors: 5 }] }
  - { name: fcat-math, catalog: massachusetts-schools-26, prepare: [standardize, bump-up: { size: 20000, neighbors: 5 }] }
sample: { baseline: 850, recent: 212, levels: [0.01] }
detectors:
  - { method: combined, alpha: 0.08 }

tables:
  - { title: False positives at both levels, measure: [false-positive, false-positive-at-0.01], rows: data }

claims:
  - { text: The combined test keeps its level on every source., measure: false-positive, expect: within-level, each: data }
  - { text: So it does at a level of 0.01., measure: false-positive-at-0.01, expect: within-level, each: data }
