name: nunc-max-checks
title: NUNC Local with few checks against the full search
paper: NUNC (Romano, Austin, Eckley and Fearnhead)
description: >-
  NUNC Local can save time by checking only some of the splits of its window. This is the vignette's intended mixture example,
  with a window of 200, so that 200 checks try every split.

  The threshold stays the same for any number of checks. The authors' R package (package-local) has the vignette's threshold.
  The method with its sign corrected (local) has the theoretical bound on false alarms, and as that finds too few changes to
  compare, it also runs with a threshold of 7 (local-beta-7). A trial ends at its first alarm, so false alarms shorten its time.
protocol: stream
seed: 2021
repetitions: 100
data:
  - name: mixture-intended
    generate:
      kind: piecewise
      pieces:
        - length: 1000
          mixture: [{ weight: 5 }, { weight: 2, location: 1, scale: 4 }, { weight: 3, location: 2, scale: 2 }]
        - length: 1000
          mixture: [{ weight: 1 }, { weight: 2, location: -3 }, { weight: 2, location: 3, scale: 2 }, { weight: 5, location: -1 }]
sample: { first: true, plot: false }
detectors:
  - { name: package-local, method: nunc-local, variant: package, window: 200, k: 21, beta: 12, max-checks: [1, 3, 10, 30, 200] }
  - { name: local, method: nunc-local, window: 200, k: 21, horizon: 2000, max-checks: [1, 3, 10, 30, 200] }
  - { name: local-beta-7, method: nunc-local, window: 200, k: 21, beta: 7, max-checks: [1, 3, 10, 30, 200] }
tables:
  - { title: By the number of checks, measure: [detection, false-alarms, delay, location-error, seconds],
      rows: [name, max-checks], average: false }
charts:
  - { measure: detection, over: max-checks, log-x: true }
  - { measure: delay, over: max-checks, log-x: true }
  - { measure: seconds, over: max-checks, log-x: true, log-y: true }
claims:
  - { text: Checking 30 splits takes less time than the full search.,
      source: The mixture example, measure: seconds,
      of: { max-checks: 30 }, against: { max-checks: 200 }, expect: lower, each: name }
  - { text: "Checking 30 splits gives much the same result as the full search (taken to mean a detection rate within 10 points).",
      source: The mixture example,
      measure: detection, of: { max-checks: 30 }, against: { max-checks: 200 }, expect: similar, by: 10, each: name }
