summary: Chemistry of red and white vinho verde
credit: Cortez, Cerdeira, Almeida, Matos and Reis (2009)
licence: Believed to be CC BY 4.0, as part of the UCI Machine Learning Repository (unconfirmed)
columns: 11
sources:
  - name: the copy in github.com/jbrownlee/Datasets
    rows: 6497
    files:
      - path: wine-quality/winequality-red.csv
        sha256: c9614512e980f1cbd221c796daa97f00c4898c3cd1716863abac60f6cd1a522e
        urls:
          - https://raw.githubusercontent.com/jbrownlee/Datasets/d20fcb6402ae34e653d4513b00f39257bb37ed7f/winequality-red.csv
      - path: wine-quality/winequality-white.csv
        sha256: 659d419fff887f225bf977d20520bb64a64cae203e460087f809721d4430ba27
        urls:
          - https://raw.githubusercontent.com/jbrownlee/Datasets/d20fcb6402ae34e653d4513b00f39257bb37ed7f/winequality-white.csv
prepare:
  - stack: winequality-white.csv
  - select:
      columns: [1-11]
      names: [fixed-acidity, volatile-acidity, citric-acid, residual-sugar, chlorides, free-sulfur-dioxide,
        total-sulfur-dioxide, density, pH, sulphates, alcohol]
