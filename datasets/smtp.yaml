summary: SMTP connections of KDD Cup 1999; attacks are the anomalies
credit: >-
  Stolfo, Fan, Lee, Prodromidis and Chan (1999), doi:10.24432/C51C7N; Yamanishi et al. (2000); in the form of ODDS
  (Rayana 2016) and ADBench (Han et al. 2022)
licence: CC BY 4.0 according to third parties (unconfirmed)
note: Each value is ln(x + 0.1), as is usual for this set.
columns: 3
sources:
  - name: the copy in github.com/Minqi824/ADBench
    rows: 95156
    files:
      - path: smtp/34_smtp.npz
        sha256: d2569fc9bc12115419e3f5b37d19921e10e6c26e5ad1e61064cfb0fbc402dfdd
        urls:
          - https://raw.githubusercontent.com/Minqi824/ADBench/3dac8221081e190f157d78e93bfa8867f90d0965/adbench/datasets/Classical/34_smtp.npz
prepare:
  - select:
      columns: [1-3]
      names: [duration, source-bytes, destination-bytes]
