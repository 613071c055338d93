summary: Synthetic normal data with two dense clusters of anomalies
credit: The generator of Rocke and Woodruff (1996) (unconfirmed)
licence: Unconfirmed
note: The layout and the name of the anomalous class are unconfirmed.
columns: 4
sources:
  - name: OpenML data set 40897
    rows: 262144
    files:
      - path: mulcross/mulcross.arff
        urls:
          - https://www.openml.org/data/download/16787460/phpGGVhl9
prepare:
  - label: { column: 5, anomalies: Anomaly }
