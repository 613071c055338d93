summary: Measurements of the spine and pelvis, in three classes
credit: Barreto, Rocha Neto and da Mota
licence: Believed to be CC BY 4.0, as part of the UCI Machine Learning Repository (unconfirmed)
note: The values have two decimals; the paper may have used longer ones.
columns: 6
sources:
  - name: the copy in github.com/Kapetis/ST2
    rows: 310
    files:
      - path: column/vertebral_column_data.zip
        sha256: 899ed1d137ceb4c36d59fa35f3cbab39ec3b78fd3ca1fdaf2fae155459c1372f
        urls:
          - https://raw.githubusercontent.com/Kapetis/ST2/6d94539ad0398088efa114c7749637d61a2b4f10/data/Classification/Vertebral%20Column/vertebral_column_data.zip
    read: { part: column_3C.dat }
prepare:
  - label: 7
