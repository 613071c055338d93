summary: Network connections; attacks that logged in are the anomalies
credit: Stolfo, Fan, Lee, Prodromidis and Chan (1999), doi:10.24432/C51C7N
licence: CC BY 4.0 according to third parties (unconfirmed)
columns: 3
sources:
  - name: the whole KDD Cup 1999 data
    rows: 976158
    files:
      - path: kddcup99/kddcup.data.gz
        sha256: 3b6c942aa0356c0ca35b7b595a26c89d343652c9db428893e7494f837b274292
        urls:
          - https://ndownloader.figshare.com/files/5976045
          - https://archive.ics.uci.edu/ml/machine-learning-databases/kddcup99-mld/kddcup.data.gz
    read: { only: [1, 5, 6, 12, 42] }
  - name: the 10% file of KDD Cup 1999
    fidelity: subset
    note: Of this subset 3.3% are anomalies, and of the paper's data 0.35%, so AUCs do not compare directly.
    rows: 100576
    files:
      - path: kddcup99-10-percent/kddcup.data_10_percent.gz
        sha256: 8045aca0d84e70e622d1148d7df782496f6333bf6eb979a1b0837c42a9fd9561
        urls:
          - https://raw.githubusercontent.com/Kapetis/ST2/6d94539ad0398088efa114c7749637d61a2b4f10/kddcup.data_10_percent.gz
    read: { only: [1, 5, 6, 12, 42] }
prepare:
  - filter: { column: 42, is: normal., or: { column: 12, is: 1 } }
  - label: { column: 42, normal: normal. }
  - select:
      columns: [1, 5, 6]
      names: [duration, source-bytes, destination-bytes]
