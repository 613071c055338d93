name: example-anomaly
# How well does a scorer rank anomalies above normal rows? The data needs a `label` that is 1 for an anomaly;
# for other values, list them under `anomalies`. Without a label, the scorers are only timed.
protocol: anomaly
seed: 1
repetitions: 5

data:
  - catalog: shuttle
    prepare:
      - min-max # distances and directions depend on the columns' units

sample: { share: 0.05 } # of the rows, drawn anew for each repetition; remove this to use them all

detectors:
  - half-space-mass
  - half-space-depth
  - l2-depth
  - isolation-forest
  - one-class-svm
  - { method: lof, neighbors: [5, 30] } # a list makes a grid
