summary: Words in 64 e-mails of a mailing list, in two classes
credit: Filannino (2011), DBWorld e-mails
licence: Believed to be CC BY 4.0, as part of the UCI Machine Learning Repository (unconfirmed)
columns: 4702
sources:
  - name: a CSV copy of DBWorld e-mails
    rows: 64
    files:
      - path: dbworld-bodies/dbworld-bodies.csv.gz
        sha256: a97d6bb582cc4f816dd2849b975165981b474ff530eb73767218bbf20405ad89
    prepare:
      - label: anomaly
  - name: the copy in github.com/lpfgarcia/ucipp
    rows: 64
    files:
      - path: dbworld-bodies/dbworld-bodies.arff
        sha256: 83bd6df617aa8187eb1eab77315844ebf44bb9adc7ec3a1c17a383f4c384abb4
        urls:
          - https://raw.githubusercontent.com/lpfgarcia/ucipp/7a6f2986d7f759c92f6643cbee7c0ffa97768fe7/uci/dbworld-bodies.arff
    prepare:
      - label: { column: Class, anomalies: 2 }
      - select: [1-4702]
