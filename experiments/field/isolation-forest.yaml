name: field-isolation-forest
title: The isolation forest on its own benchmark
paper: Isolation forest (Liu, Ting and Zhou, 2008)
description: >-
  A forest of 100 trees of 256 rows is fitted on each whole data set, and scores the same rows. These are ten of the paper's
  twelve data sets; Arrhythmia and Mulcross are not in the catalog's ADBench group. Random scores are the only wrong method
  here, so it is easier for a value to be distinctive than in a report with rivals.
assumptions:
  - The published values are second-hand, from the README of github.com/linkedin/isolation-forest, which omits the number of runs.
  - The data sets are ADBench's copies, which may differ from the paper's in a few rows or columns.
protocol: anomaly
seed: 2008
repetitions: 10
data:
  - catalog: [adbench/http, adbench/cover, adbench/smtp, adbench/shuttle, adbench/mammography, adbench/annthyroid,
      adbench/satellite, adbench/pima, adbench/breastw, adbench/ionosphere]
detectors:
  - { method: isolation-forest, trees: 100, sample-size: 256 }

published:
  - source: The paper's table of AUCs
    measure: auc
    values: { http: 1.00, cover: 0.88, smtp: 0.88, shuttle: 1.00, mammography: 0.86, annthyroid: 0.82, satellite: 0.71,
      pima: 0.67, breastw: 0.99, ionosphere: 0.85 }
