summary: Wisconsin breast cytology, benign or malignant
credit: William H. Wolberg, University of Wisconsin Hospitals; Mangasarian and Wolberg (1990)
licence: Believed to be CC BY 4.0, as part of the UCI Machine Learning Repository (unconfirmed)
note: The paper keeps the 16 rows with a gap and does not say how; here each gap takes its column's median.
columns: 9
sources:
  - name: the copy in github.com/jbrownlee/Datasets
    rows: 699
    files:
      - path: breast/breast-cancer-wisconsin.data
        sha256: 402c585309c399237740f635ef9919dc512cca12cbeb20de5e563a4593f22b64
        urls:
          - https://raw.githubusercontent.com/jbrownlee/Datasets/d20fcb6402ae34e653d4513b00f39257bb37ed7f/breast-cancer-wisconsin.data
prepare:
  - label: 11
  - select: [2-10]
  - fill-missing: median
