summary: Cell nuclei of breast masses, benign or malignant
credit: Wolberg, Street and Mangasarian (1995)
licence: BSD-3-Clause, as part of scikit-learn; the original is believed to be CC BY 4.0 (unconfirmed)
columns: 30
sources:
  - name: the copy in scikit-learn 1.2.1
    rows: 569
    files:
      - path: wdbc/wdbc-sklearn.csv.gz
        sha256: cf3918afbe8b64073bd129bdf12b219bfb2b08020a72ab4b12b8126822d91d47
prepare:
  - label: class
