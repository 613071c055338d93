summary: HTTP connections of KDD Cup 1999; attacks are the anomalies
credit: >-
  Stolfo, Fan, Lee, Prodromidis and Chan (1999), doi:10.24432/C51C7N; Yamanishi et al. (2000); in the form of ODDS
  (Rayana 2016) and ADBench (Han et al. 2022)
licence: CC BY 4.0 according to third parties (unconfirmed)
note: Each value is ln(x + 0.1), as is usual for this set. It has one row more than the paper reports.
columns: 3
sources:
  - name: the copy in github.com/Minqi824/ADBench
    rows: 567498
    files:
      - path: http/16_http.npz
        sha256: 9d98710091551587f4740cfc851a6b064fff6319a337c2dc77ee6da4bcc2e02c
        urls:
          - https://raw.githubusercontent.com/Minqi824/ADBench/3dac8221081e190f157d78e93bfa8867f90d0965/adbench/datasets/Classical/16_http.npz
prepare:
  - select:
      columns: [1-3]
      names: [duration, source-bytes, destination-bytes]
