name: example-clustering
# How well do the clusters match known classes? The data needs a `label`, whose classes give the number of clusters.
protocol: clustering
seed: 1
repetitions: 10 # each from another random start

data:
  - catalog: wine
    prepare:
      - min-max

detectors:
  - k-means
  - { method: k-mass, lambda: [1.6, 3] } # a list makes a grid
