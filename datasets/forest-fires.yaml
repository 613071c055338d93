summary: Weather and burnt area of fires in a Portuguese park
credit: Cortez and Morais (2007)
licence: Believed to be CC BY 4.0, as part of the UCI Machine Learning Repository (unconfirmed)
columns: 11
sources:
  - name: the copy in github.com/nuitrcs/python_workshops_datarepo
    rows: 517
    files:
      - path: forest-fires/forestfires.csv
        sha256: 2ff9d51a4557b7653704feb32f7ff7e16037fde933cdc9a9a13fe26de0344d8d
        urls:
          - https://raw.githubusercontent.com/nuitrcs/python_workshops_datarepo/6dd38a27626ff2e44babb646076dc758aa8494e7/forestfires.csv
prepare:
  - drop: [ID, month, day]
