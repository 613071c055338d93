# Needs R with the packages energy and jsonlite, and --allow-commands.
name: example-r-energy
title: R's energy test beside ours
protocol: two-sample
repetitions: 20
data:
  - catalog: boston
    prepare: [standardize]
sample: { size: 100 }
changes:
  - none
  - { kind: gmm, fraction: 0.15 }
detectors:
  - { name: R energy, method: external, command: [Rscript, energy.R], parameters: { resamples: 199 } }
  - energy
