summary: 100 streams from a game controller, each with one change
credit: Gaetano Romano, Edward Austin, Idris Eckley and Paul Fearnhead
licence: GPL-3, as part of the R package NUNC
note: The recorded changepoint of a series is taken as its last reading before the change.
columns: 1
sources:
  - name: the copy in github.com/austine94/NUNC
    rows: 200000
    files:
      - path: accelerometer/accelerometer.rda
        sha256: 3672491204c9dfac3e8141aae02b061456e230ca70f55b6efe2e1d06eec6d10d
        urls:
          - https://raw.githubusercontent.com/austine94/NUNC/41d43ed598dd45aab048299ccc63455d6b7fce61/data/accelerometer.rda
prepare:
  - series: { by: item, changepoint: changepoint }
