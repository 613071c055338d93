summary: Two synthetic normals, one within the other, standardised
credit: >-
  Breiman (1996) and DELVE; prepared by Raetsch, Onoda and Mueller (2001); Diethe (2015), doi:10.5281/zenodo.18110
licence: None found
columns: 20
sources:
  - name: the copy in github.com/povelfk/AdvML19-Project-RVM
    rows: 7400
    files:
      - path: raetsch-ringnorm/ringnorm_train_data_1.asc
        sha256: 721fd10b57f4af618f196b5f9778203386b2a532fc7bf72587c9b12c939dd112
        urls:
          - https://raw.githubusercontent.com/povelfk/AdvML19-Project-RVM/fe15c4dc66753005760c5286ec295f1c2afec61c/data/ringnorm/ringnorm_train_data_1.asc
      - path: raetsch-ringnorm/ringnorm_train_labels_1.asc
        sha256: 326248eb16388d091dcf1e4561e85822de994fc432b3643594a0fb4b2225e47d
        urls:
          - https://raw.githubusercontent.com/povelfk/AdvML19-Project-RVM/fe15c4dc66753005760c5286ec295f1c2afec61c/data/ringnorm/ringnorm_train_labels_1.asc
      - path: raetsch-ringnorm/ringnorm_test_data_1.asc
        sha256: 90317b70d4addebdf2b85a4c676db354a033f890d08a9b5b8b27ba7b53129f30
        urls:
          - https://raw.githubusercontent.com/povelfk/AdvML19-Project-RVM/fe15c4dc66753005760c5286ec295f1c2afec61c/data/ringnorm/ringnorm_test_data_1.asc
      - path: raetsch-ringnorm/ringnorm_test_labels_1.asc
        sha256: 55799852ef10fe71e27257e590367a8dc6fdb893bdeb584b76d1b5caecdb01d1
        urls:
          - https://raw.githubusercontent.com/povelfk/AdvML19-Project-RVM/fe15c4dc66753005760c5286ec295f1c2afec61c/data/ringnorm/ringnorm_test_labels_1.asc
prepare:
  - stack: ringnorm_test_data_1.asc
  - join: { files: [ringnorm_train_labels_1.asc, ringnorm_test_labels_1.asc], stacked: true }
  - label: { column: 21, anomalies: 1 }
