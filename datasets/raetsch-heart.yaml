summary: Heart disease, standardised
credit: Statlog (Heart), UCI; prepared by Raetsch, Onoda and Mueller (2001); Diethe (2015), doi:10.5281/zenodo.18110
licence: None found
columns: 13
sources:
  - name: the copy in github.com/povelfk/AdvML19-Project-RVM
    rows: 270
    files:
      - path: raetsch-heart/heart_train_data_1.asc
        sha256: be5c6eb98aad867fa48cd4b82c8660026407a4cb840776812cf085242905aa63
        urls:
          - https://raw.githubusercontent.com/povelfk/AdvML19-Project-RVM/fe15c4dc66753005760c5286ec295f1c2afec61c/data/heart/heart_train_data_1.asc
      - path: raetsch-heart/heart_train_labels_1.asc
        sha256: 3f4e48c68b68d299b373f5f2f24cf89de5c23be0ca73b2d0c8cfb7583e0a88c3
        urls:
          - https://raw.githubusercontent.com/povelfk/AdvML19-Project-RVM/fe15c4dc66753005760c5286ec295f1c2afec61c/data/heart/heart_train_labels_1.asc
      - path: raetsch-heart/heart_test_data_1.asc
        sha256: 15308ae03768edc6092c45881b992e023b373596c5757435f0bdec5c74308efc
        urls:
          - https://raw.githubusercontent.com/povelfk/AdvML19-Project-RVM/fe15c4dc66753005760c5286ec295f1c2afec61c/data/heart/heart_test_data_1.asc
      - path: raetsch-heart/heart_test_labels_1.asc
        sha256: 31e4fcb98d70493de7cb90e33c51686fd1b4db561acb22cc2e896d4caf96581a
        urls:
          - https://raw.githubusercontent.com/povelfk/AdvML19-Project-RVM/fe15c4dc66753005760c5286ec295f1c2afec61c/data/heart/heart_test_labels_1.asc
prepare:
  - stack: heart_test_data_1.asc
  - join: { files: [heart_train_labels_1.asc, heart_test_labels_1.asc], stacked: true }
  - label: { column: 14, anomalies: 1 }
