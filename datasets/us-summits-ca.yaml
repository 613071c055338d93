summary: Position and height of summits in California
credit: John Kirk, listsofjohn.com
licence: None stated
note: Summits in California stand in for CAPeak.
columns: 3
sources:
  - name: the copy in github.com/ewhite2142/Capstone
    fidelity: stand-in
    rows: 630
    files:
      - path: us-summits/summits.csv
        sha256: d270c73bba22fc5069ae8238d8fccd9d5eceaa8f5bfc9c1bda2ae5414fb27943
        urls:
          - https://raw.githubusercontent.com/ewhite2142/Capstone/5e3473c4cfb51382d59bb2cb4c787d3f67c08105/summits.csv
prepare:
  - filter: { column: state, is: CA }
  - select:
      columns: [longtitude, latitude, elevation]
      names: [longitude, latitude, elevation]
