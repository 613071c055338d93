summary: Iris flowers of three species
credit: Fisher (1936)
licence: Believed to be CC BY 4.0, as part of the UCI Machine Learning Repository (unconfirmed)
note: This is UCI's form, whose rows 35 and 38 differ from Fisher's.
columns: 4
sources:
  - name: the copy in github.com/jbrownlee/Datasets
    rows: 150
    files:
      - path: iris/iris.csv
        sha256: f5d0c11e5c78a69a20dbb80baf2b24703f59a6687595752abb397d23732647c5
        urls:
          - https://raw.githubusercontent.com/jbrownlee/Datasets/d20fcb6402ae34e653d4513b00f39257bb37ed7f/iris.csv
prepare:
  - label: 5
  - select:
      columns: [1-4]
      names: [sepal-length, sepal-width, petal-length, petal-width]
