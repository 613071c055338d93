summary: Sixteen synthetic clusters in 1,024 dimensions
credit: Franti, Virmajoki and Hautamaki (2006); Franti and Sieranoja (2018)
licence: None found
columns: 1024
sources:
  - name: the copy in github.com/IuliaRadulescu/DENLAC
    rows: 1024
    files:
      - path: dim/dim1024.txt
        sha256: d88206a18fff0b7fcabce8e980fa002ba30cb4af9a1bdd4514fb993de83f0317
        urls:
          - https://raw.githubusercontent.com/IuliaRadulescu/DENLAC/d1a054d679a909137d3709cf7fd5c6cba9bc8fff/datasets/dim1024.txt
prepare:
  - label: 1025
