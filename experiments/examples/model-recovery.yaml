name: example-model-recovery
# How close does a fitted density come to the one that drew the rows? The data must be generated, so that the truth is known.
protocol: model-recovery
seed: 1
repetitions: 5 # each with a true model of its own

data:
  - name: generated
    generate: { kind: random-copula-mixture, rows: [500, 2000], dimensions: 3, components: 2 } # a list makes a grid

detectors:
  - copula-mixture
  - vdp-gmm
