summary: Recurrence of breast cancer, standardised
credit: >-
  Zwitter and Soklic, Institute of Oncology, Ljubljana; prepared by Raetsch, Onoda and Mueller (2001); Diethe (2015),
  doi:10.5281/zenodo.18110
licence: None found; use may be restricted to academic work
note: Repeated rows are left out, as the paper's counts imply.
columns: 9
sources:
  - name: the copy in github.com/tourmaline612/FSVM
    rows: 263
    files:
      - path: raetsch-breast-cancer/breast.mat
        sha256: 1e3265d345050b625ded0116203e7e72259137a6d3426f02a170ddb5812d1e76
        urls:
          - https://raw.githubusercontent.com/tourmaline612/FSVM/8c429be591a98a78d374bbcebd042a12d8c07d60/data/breast.mat
    read: { part: X, transpose: true }
prepare:
  - label: { column: Y, anomalies: 1 }
  - distinct
