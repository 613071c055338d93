summary: Boston census tracts, corrected and with coordinates
credit: >-
  Harrison and Rubinfeld (1978); Gilley and Pace (1996); Pace and Gilley (1997); packaged in spData by Bivand, Nowosad
  and Lovelace
licence: CC0, as part of the R package spData
note: >-
  The density test's paper does not name the columns that it removes; the identifiers and the uncorrected value are
  left out here. Column B is derived from the share of Black residents, and is kept only to match the paper.
columns: 16
sources:
  - name: boston.c of the R package spData 2.2.1
    rows: 506
    files:
      - path: boston/boston-spdata.csv
        sha256: f8a06ad1ad7e6bea2f04a12ffa78ec5a86be8c8bed8a0b99d073524285f8975e
prepare:
  - drop: [TOWN, TOWNNO, TRACT, MEDV]
