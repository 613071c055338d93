name: field-adbench
title: Unsupervised anomaly detection on ADBench
paper: ADBench (Han, Hu, Huang, Jiang and Zhao, 2022)
description: >-
  Tables D4 (AUC-ROC) and D5 (AUC-PR) on 43 of the 47 classical data sets, for six of the paper's 14 unsupervised methods. Each
  method is fitted on 70% of the rows, without their labels, and ranks the other 30%. Harness's default scorer, dense-core, is
  not in the paper. It was designed on the 28 data sets that are not optional, so its lead is optimistic. ECOD is the
  published algorithm, and ECOD-ADBench is the rule that gives the paper's values.

  Most values are inconclusive, because the paper's are means of only three random splits, and are too noisy to prove a match.
assumptions:
  - The paper averages three splits. Ours are drawn anew, so most of a gap is the chance of those three.
  - Each class is resampled by itself, where the paper resamples all rows together.
  - ECOD is the published algorithm. ECOD-ADBench is the rule that gives the paper's values, and was inferred from Table D4.
  - dense-core was designed on the 28 data sets that are not optional here, so its lead on them is optimistic.
protocol: anomaly
seed: 2022
repetitions: 10
data:
  - catalog: adbench
    optional: { default: false, aloi: true, campaign: true, cardiotocography: true, donors: true, glass: true,
      internetads: true, letter: true, magic.gamma: true, mnist: true, optdigits: true, pendigits: true, spambase: true,
      thyroid: true, vowels: true, wilt: true }
sample: { min-rows: 1000, max-rows: 10000, test: 0.3, scale: min-max }
detectors:
  - dense-core
  - { name: IForest, method: isolation-forest }
  - { name: KNN, method: knn, neighbors: 5 }
  - { name: LOF, method: lof, neighbors: 20 }
  - { name: OCSVM, method: one-class-svm, nu: 0.5 }
  - { name: HBOS, method: hbos, variant: pyod }
  - { name: ECOD, method: ecod }
  - { name: ECOD-ADBench, method: ecod, variant: adbench }

tables:
  - { title: "Table D4: AUC-ROC", measure: auc, rows: data, columns: name }
  - { title: "Table D5: AUC-PR", measure: average-precision, rows: data, columns: name }
  - { measure: seconds, rows: data, columns: name }

published:
  - { source: Table D4, measure: auc, file: adbench-published.csv, unit: percent, runs: 3,
      notes: [{ where: { name: ECOD-ADBench }, text: The rule was inferred from this table., comparable: false }] }
  - { source: Table D5, measure: average-precision, file: adbench-published.csv, unit: percent, runs: 3 }
