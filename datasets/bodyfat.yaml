summary: Body measurements of 252 men
credit: Penrose, Nelson and Fisher (1985), Medicine and Science in Sports and Exercise 17(2), 189
licence: Non-commercial use and free distribution, by permission of A. Garth Fisher
note: The known errors of the original are kept.
columns: 15
sources:
  - name: the copy in github.com/fperez/py4science
    rows: 252
    files:
      - path: bodyfat/bodyfat.dat
        sha256: a14732df11bf45b0c861ba4c59e6ca9ec5392f9bebf823c5453ef42933d93d26
        urls:
          - https://raw.githubusercontent.com/fperez/py4science/799ac57832c7427eb22c642633713f2a5d15e390/data/bodyfat.dat
prepare:
  - select:
      columns: [1-15]
      names: [density, body-fat, age, weight, height, neck, chest, abdomen, hip, thigh, knee, ankle, biceps, forearm,
        wrist]
