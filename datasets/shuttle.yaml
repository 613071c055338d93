summary: Space Shuttle radiator readings; rare states are the anomalies
credit: >-
  Jason Catlett and NASA, Statlog (Shuttle); packaged in mlbench by Leisch and Dimitriadou; classes chosen as in ODDS
  (Rayana 2016)
licence: GPL-2, as part of the R package mlbench; the original is believed to be CC BY 4.0 (unconfirmed)
columns: 9
sources:
  - name: Shuttle of the R package mlbench 2.1-3
    rows: 49097
    files:
      - path: shuttle/shuttle-mlbench.csv.gz
        sha256: a0e96f8c23e23d9cc585e58ada44861bc408dfe900c59d709614b741825b7605
prepare:
  - filter: { column: Class, is-not: High }
  - label: { column: Class, normal: Rad.Flow }
