summary: Wheat kernels of three varieties
credit: Charytanowicz et al. (2010)
licence: Believed to be CC BY 4.0, as part of the UCI Machine Learning Repository (unconfirmed)
columns: 7
sources:
  - name: the copy in github.com/jbrownlee/Datasets
    rows: 210
    files:
      - path: seeds/wheat-seeds.csv
        sha256: 8dbd1853a4439afc113cfe07f290422c7ce3fe48745d71f3f7eaa027cd38fd6e
        urls:
          - https://raw.githubusercontent.com/jbrownlee/Datasets/d20fcb6402ae34e653d4513b00f39257bb37ed7f/wheat-seeds.csv
prepare:
  - label: 8
