name: field-tcpdbench
title: Monitors beside TCPDBench's scores
paper: TCPDBench (van den Burg and Williams, 2020)
description: >-
  Thirty short series are each marked by five annotators, and every monitor runs at its defaults. F1 scores the alarms against
  the marked changes, and covering scores the segments between them. The series played a part in the design of rank-cusum,
  Harness's default monitor.

  The published values are the means of TCPDBench's scores at default settings on the same series
  (alan-turing-institute/TCPDBench, MIT licence). Only those of the monitor 'never', which raises no alarm, can be reproduced,
  and they check the scoring alone. The others stand beside rank-cusum for comparison: by F1, BOCPD is the benchmark's best
  online method, and binary segmentation, which sees each whole series, is its best of all.
assumptions:
  - These series played a part in the design of rank-cusum's rule for drifts, so its scores here are not held out.
protocol: stream
seed: 2026
data:
  - catalog: tcpd
sample: { plot: false }
detectors: [rank-cusum, np-focus, focus, cusum, nunc-local, nunc-global, never]
tables:
  - { title: Agreement with the annotators, measure: [f1, covering, precision, recall, alarms], rows: name, average: false }
  - { title: The first alarm and the time taken, measure: [alarm-time, seconds], rows: name, average: false }
published:
  - source: TCPDBench (zero)
    measure: [f1, covering]
    where: { name: never }
    value: [0.660, 0.564]
    exact: true
    notes: [{ text: The published mean is over the same 30 series., comparable: true }]
  - source: TCPDBench (BOCPD)
    measure: [f1, covering]
    where: { name: rank-cusum }
    value: [0.688, 0.637]
    notes: [{ text: "This is the score of BOCPD over 29 series.", comparable: false }]
  - source: TCPDBench (binary segmentation)
    measure: [f1, covering]
    where: { name: rank-cusum }
    value: [0.732, 0.698]
    notes: [{ text: "This is the score of an offline method over 29 series.", comparable: false }]
