name: example-two-sample
# Does a change test notice when some of the recent rows come from another distribution?
# `harness list` shows every change and detector, and `harness list NAME` the parameters of one.
protocol: two-sample
seed: 1
repetitions: 40 # instances for each data set, change and detector

data:
  - catalog: wdbc
    prepare:
      - standardize # the changes add noise of variance 1

sample: { baseline: 200, recent: 200 } # drawn with replacement

changes:
  - none # every detection here is a false positive
  - { kind: gauss, fraction: [0.05, 0.1, 0.2] } # a list makes a grid, and the report a power curve
  - { kind: shift, fraction: 0.2 }

detectors:
  - { method: [combined, density, cross-match, energy, mmd, nearest-neighbor, ks, kdq-tree], alpha: 0.05 }
