summary: Terrain of the ponderosa pine plots of Covertype
credit: Blackard and Dean, Computers and Electronics in Agriculture 24(3), 131-151
licence: Free to reuse with the notice "copyright Jock A. Blackard and Colorado State University"
columns: 10
sources:
  - name: the copy in github.com/NathanRJohnson/Sampling-Strategies-Analysis
    rows: 35754
    files:
      - path: pine/covertype.csv
        sha256: 90cc3aca09b43069dfeca059a7b50a3c6e52947ec6ba5d2e2638e43f50c4ce1d
        urls:
          - https://raw.githubusercontent.com/NathanRJohnson/Sampling-Strategies-Analysis/aba9cd7048e6a3df5c0f9ee0b6285f68d6adce20/data/covertype.csv
prepare:
  - filter: { column: Cover_Type, is: 3 }
  - select: [2-11]
