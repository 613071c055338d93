name: example-density
# How likely are held-out rows under a density that was fitted to the others?
protocol: density
seed: 1

data:
  - catalog: wine

sample: { folds: 5 } # one trial a fold

detectors:
  - copula-mixture
  - vdp-gmm
  - { method: kernel-density, bandwidth: scott }
  - { method: kernel-density, shrinkage: 10 }
