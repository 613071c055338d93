name: field-focus-multivariate
title: FOCuS on 100 streams, with the mean known
paper: FOCuS (Romano, Eckley, Fearnhead and Rigaill)
description: >-
  The column of the paper's Table 2 (arXiv:2110.08205) in which the mean before the change is known. After row 200, some of 100
  standard normal streams shift in a random direction. The sparsity is the share of the streams that shift, and the magnitude is
  the size of the shift. FOCuS watches the greatest and the sum of the streams' statistics, with thresholds for one false alarm
  in 5,000 rows.
assumptions:
  - >-
    As in the authors' script (gtromano/FOCuS, simulations/multivariate/det_delay.R), there are 100 runs with 4,800 changed rows
    each, and a miss counts with all of them.
protocol: stream
seed: 2026
repetitions: 100
data:
  - name: shifted
    generate:
      kind: piecewise
      pieces:
        - { length: 200, from: &noise { kind: normal, columns: 100 } }
        - { length: 4800, from: *noise, random-shift: { sparsity: [0.01, 0.05, 0.1, 1], magnitude: [0.25, 0.5, 1, 2] } }
sample: { run-length: 5000, threshold-runs: 60, first: true, plot: false }
detectors:
  - { method: focus, mean: 0, sd: 1 }
tables:
  - { title: Mean delay, measure: capped-delay, rows: sparsity, columns: magnitude, average: false }
  - { title: Detections and false alarms, measure: [detection, false-alarms], rows: sparsity, columns: magnitude }
  - { title: Thresholds, measure: [threshold, sum-threshold, achieved-run-length, run-length-error], rows: name, average: false,
      where: { sparsity: 1, magnitude: 1 } }
  - { measure: delay, rows: sparsity, columns: magnitude }
  - { measure: seconds, rows: sparsity, columns: magnitude }
charts:
  - { measure: capped-delay, over: magnitude, series: sparsity, log-x: true, log-y: true }
published:
  - source: Table 2
    measure: capped-delay
    runs: 100
    rows: sparsity
    columns: { magnitude: [0.25, 0.5, 1, 2] }
    values:
      0.01: [365.03, 95.37, 25.15, 7.34]
      0.05: [702.48, 180.37, 43.38, 12.40]
      0.1:  [803.43, 233.34, 59.57, 16.99]
      1:    [1110.48, 420.56, 130.30, 39.74]
