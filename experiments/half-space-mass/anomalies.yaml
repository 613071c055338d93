name: half-space-mass-anomalies
title: Mass and depth as anomaly scores
paper: Half-space mass (Chen, Ting, Washio and Haffari, 2015)
description: >-
  Tables 4 and 5. Half-space mass from all rows (HM) and from samples of 10 (HM*), half-space depth (HD) and L2 depth (L2) are
  fitted on each data set, and score the same rows. L2 depth is not random, so it runs once and has no interval. A single time
  cannot be tested, which leaves the claim about its speed inconclusive.
assumptions:
  - Every column is scaled to [0, 1]. The paper names no preparation, but only scaled data gives its L2 depth on Covertype and Satellite.
  - The anomalies are the letter Y in Isolet and the digit 4 in Mfeat. The paper gives only their share.
protocol: anomaly
seed: 2015
repetitions: 20
alone: true
data:
  - name: mulcross
    stand-in: Generated from a description, with a guess at the places and the spread of the two clusters of anomalies.
    seed: 2015
    generate:
      kind: blobs
      layout:
        - { rows: 235930, center: [0, 0, 0, 0] }
        - { rows: 13107, center: [4.3, 4.3, 4.3, 4.3], spread: 0.25, label: 1 }
        - { rows: 13107, center: [-4.3, 4.3, -4.3, 4.3], spread: 0.25, label: 1 }
    prepare: [min-max]
  - { catalog: satellite, prepare: [min-max] }
  - { catalog: shuttle, prepare: [min-max] }
  - { catalog: smtp, prepare: [min-max] }
  - { catalog: isolet, prepare: [min-max] }
  - { catalog: mfeat, prepare: [min-max] }
  - { catalog: cover, name: covertype, prepare: [min-max] }
  - { catalog: http, prepare: [min-max] }
  - { catalog: dbworld-bodies, name: dbworld, prepare: [min-max] }
detectors:
  - { name: HM, method: half-space-mass, half-spaces: 5000 }
  - { name: HM*, method: half-space-mass, half-spaces: 5000, sample-size: 10 }
  - { name: HD, method: half-space-depth, half-spaces: 5000 }
  - { name: L2, method: l2-depth }

tables:
  - { title: "Table 4: AUC", measure: auc, rows: data, columns: detector }
  - { title: "Table 4: run time", measure: seconds, rows: data, columns: detector }
  - { title: "Table 5: training and testing", measure: [fit-seconds, score-seconds], where: { detector: [HM, HM*] }, rows: data, columns: detector }

published:
  - source: Table 4
    measure: auc
    runs: 10
    columns: { detector: [HM, HM*, HD, L2] }
    values:
      mulcross:  [1.00, 1.00, 0.86, 1.00]
      satellite: [0.61, 0.62, 0.57, 0.62]
      shuttle:   [0.99, 0.99, 0.92, 0.99]
      smtp:      [0.77, 0.73, 0.83, 0.78]
      isolet:    [0.82, 0.85, 0.68, 0.84]
      mfeat:     [0.92, 0.93, 0.56, 0.92]
      covertype: [0.87, 0.78, 0.92, 0.87]
      http:      [1.00, 1.00, 0.99, 1.00]
      dbworld:   [0.78, 0.78, 0.53, 0.79]
    notes:
      - { where: { data: [isolet, mfeat], detector: L2 }, text: The class of the anomalies was inferred from this value., comparable: false }
      - { where: { data: [satellite, covertype], detector: L2 }, text: The scaling was inferred from this value., comparable: false }
  - source: Table 4
    measure: seconds
    columns: { detector: [HM, HM*, HD, L2] }
    values:
      mulcross:  [30.3, 26.3, 30.3, 2213.0]
      satellite: [1.1, 0.8, 1.2, 11.2]
      shuttle:   [5.4, 5.3, 5.2, 133.5]
      smtp:      [6.9, 8.0, 6.7, 218.9]
      isolet:    [24.9, 13.4, 25.0, 229.1]
      mfeat:     [5.6, 3.3, 5.7, 17.8]
      covertype: [45.7, 35.3, 44.5, 5251.3]
      http:      [55.1, 57.3, 54.4, 7794.4]
      dbworld:   [2.0, 2.1, 2.0, 0.1]
  - source: Table 5
    measure: fit-seconds
    columns: { detector: [HM, HM*] }
    values:
      mulcross:  [9.291, 0.073]
      satellite: [0.429, 0.082]
      shuttle:   [1.545, 0.073]
      smtp:      [1.639, 0.071]
      isolet:    [11.953, 0.509]
      mfeat:     [2.810, 0.426]
      covertype: [15.632, 0.080]
      http:      [17.706, 0.072]
      dbworld:   [1.315, 1.370]
  - source: Table 5
    measure: score-seconds
    columns: { detector: [HM, HM*] }
    values:
      mulcross:  [21.009, 26.227]
      satellite: [0.671, 0.718]
      shuttle:   [3.855, 5.227]
      smtp:      [5.261, 7.929]
      isolet:    [12.947, 12.891]
      mfeat:     [2.790, 2.874]
      covertype: [30.068, 35.220]
      http:      [37.394, 57.228]
      dbworld:   [0.685, 0.730]

# Where the paper says "similar" or "poor", the margin is the least that its own Table 4 keeps to, rounding allowed for.
# Mulcross is a stand-in, so the claims leave it out: the paper's seven of nine sets become six of eight.
claims:
  - { text: Half-space mass (HM) beats half-space depth (HD) significantly on the same six real sets as in the paper.,
      source: Section 7.1.2,
      measure: auc, where: &six { data: [satellite, shuttle, isolet, mfeat, http, dbworld] },
      of: { detector: HM }, against: { detector: HD }, expect: higher, significant: true, each: data }
  - { text: HM from samples of 10 rows (HM*) beats HD significantly on the same six real sets as in the paper.,
      source: Section 7.1.2,
      measure: auc, where: *six, of: { detector: HM* }, against: { detector: HD }, expect: higher, significant: true, each: data }
  - { text: L2 depth beats HD significantly on the same six real sets as in the paper., source: Table 4,
      measure: auc, where: *six, of: { detector: L2 }, against: { detector: HD }, expect: higher, significant: true, each: data }
  - { text: HD beats the others significantly on Smtp and Covertype., source: Table 4,
      measure: auc, where: { data: [smtp, covertype] }, of: { detector: HD }, expect: higher, significant: true, each: data }
  - { text: HM and L2 have similar AUCs., source: Section 7.1.2,
      measure: auc, where: &real { data: not mulcross },
      of: { detector: HM }, against: { detector: L2 }, expect: similar, by: 0.03, each: data }
  - { text: HM* is comparable with HM on six of the eight real sets., source: Section 7.1.2,
      measure: auc, where: *real, of: { detector: HM* }, against: { detector: HM }, expect: similar, by: 0.04, each: data, cases: 6 }
  - { text: HD ranks poorly on the three sets with hundreds of columns., source: Section 7.1.2,
      measure: auc, where: { data: [isolet, mfeat, dbworld] }, of: { detector: HD }, expect: at-most, value: 0.685, each: data }
  - { text: "HM is over ten times as fast as L2 on the four largest real sets.", source: Table 4,
      measure: seconds, where: { data: [shuttle, smtp, covertype, http] },
      of: { detector: HM }, against: { detector: L2 }, expect: lower, ratio: 0.1, each: data }
  - { text: HM* trains faster than HM on seven of the eight real sets., source: Table 5,
      measure: fit-seconds, where: *real, of: { detector: HM* }, against: { detector: HM }, expect: lower, each: data, cases: 7 }
