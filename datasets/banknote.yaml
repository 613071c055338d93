summary: Wavelet features of true and forged banknotes
credit: Lohweg (2012)
licence: Believed to be CC BY 4.0, as part of the UCI Machine Learning Repository (unconfirmed)
columns: 4
sources:
  - name: the copy in github.com/jbrownlee/Datasets
    rows: 1372
    files:
      - path: banknote/banknote_authentication.csv
        sha256: d0539aaed2139ba7a587b3e34fb345ce503ff7d5d33dbf9912d8e195ce425cb9
        urls:
          - https://raw.githubusercontent.com/jbrownlee/Datasets/d20fcb6402ae34e653d4513b00f39257bb37ed7f/banknote_authentication.csv
prepare:
  - label: 5
