summary: Chemistry of wines from three cultivars
credit: Forina et al.; Aeberhard (1991)
licence: BSD-3-Clause, as part of scikit-learn; the original is believed to be CC BY 4.0 (unconfirmed)
columns: 13
sources:
  - name: the copy in scikit-learn 1.2.1
    rows: 178
    files:
      - path: wine/wine-sklearn.csv
        sha256: d36a29e284f8d726d01de988f3cbd056c22b02d9c15a01e72273e26373faf97d
prepare:
  - label: class
