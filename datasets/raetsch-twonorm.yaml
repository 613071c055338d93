summary: Two synthetic normals side by side, standardised
credit: >-
  Breiman (1996) and DELVE; prepared by Raetsch, Onoda and Mueller (2001); Diethe (2015), doi:10.5281/zenodo.18110
licence: None found
columns: 20
sources:
  - name: the copy in github.com/lpfgarcia/ucipp
    rows: 7400
    files:
      - path: raetsch-twonorm/twonorm.arff
        sha256: 52bd092ba30ca3dd1a4d549dbd80fe9cf7c246941030fbd253e561fb2668eea5
        urls:
          - https://raw.githubusercontent.com/lpfgarcia/ucipp/7a6f2986d7f759c92f6643cbee7c0ffa97768fe7/uci/twonorm.arff
prepare:
  - label: { column: Class, anomalies: 1 }
  - standardize
