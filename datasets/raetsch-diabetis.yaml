summary: Diabetes among Pima women, standardised
credit: >-
  NIDDK; Smith et al. (1988); prepared by Raetsch, Onoda and Mueller (2001); Diethe (2015), doi:10.5281/zenodo.18110
licence: None found; UCI may have withdrawn the original
note: That the benchmark is the original standardised, zeros included, is inferred.
columns: 8
sources:
  - name: the copy in github.com/jbrownlee/Datasets
    rows: 768
    files:
      - path: raetsch-diabetis/pima-indians-diabetes.csv
        sha256: 6bfe5d0f379d17a0e0819b996407e3c09bf80febd4287f2ed212190dfff154af
        urls:
          - https://raw.githubusercontent.com/jbrownlee/Datasets/d20fcb6402ae34e653d4513b00f39257bb37ed7f/pima-indians-diabetes.csv
prepare:
  - label: 9
  - standardize
