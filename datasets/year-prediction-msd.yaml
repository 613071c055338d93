summary: Mean timbre of songs
credit: Bertin-Mahieux, Ellis, Whitman and Lamere (2011), The Million Song Dataset
licence: Believed to be CC BY 4.0, as part of the UCI Machine Learning Repository (unconfirmed)
columns: 12
sources:
  - name: YearPredictionMSD at UCI
    rows: 515345
    files:
      - path: year-prediction-msd/YearPredictionMSD.txt.zip
        urls:
          - https://archive.ics.uci.edu/ml/machine-learning-databases/00203/YearPredictionMSD.txt.zip
    read: { part: YearPredictionMSD.txt, only: [2-13] }
