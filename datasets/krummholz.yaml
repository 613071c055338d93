summary: Terrain of the krummholz plots of Covertype
credit: Blackard and Dean, Computers and Electronics in Agriculture 24(3), 131-151
licence: Free to reuse with the notice "copyright Jock A. Blackard and Colorado State University"
columns: 10
sources:
  - name: the whole Covertype
    rows: 20510
    files:
      - path: covertype/covtype.data.gz
        sha256: 614360d0257557dd1792834a85a1cdebfadc3c4f30b011d56afee7ffb5b15771
        urls:
          - https://ndownloader.figshare.com/files/5976039
          - https://archive.ics.uci.edu/ml/machine-learning-databases/covtype/covtype.data.gz
    read: { only: [1-10, 55] }
    prepare:
      - filter: { column: 55, is: 7 }
  - name: a merged extract of Covertype
    fidelity: subset
    note: A random 84% of the paper's 20,510 rows.
    rows: 17194
    files:
      - path: covertype/covertype.csv.gz
        sha256: 7c172d2139e49dbf7c2fb37de50e8656feb8fa19b866d9934fc4e6fd27b0fb9f
    prepare:
      - filter: { column: Cover_Type, is: 7 }
prepare:
  - select:
      columns: [1-10]
      names: [Elevation, Aspect, Slope, Horizontal_Distance_To_Hydrology, Vertical_Distance_To_Hydrology,
        Horizontal_Distance_To_Roadways, Hillshade_9am, Hillshade_Noon, Hillshade_3pm,
        Horizontal_Distance_To_Fire_Points]
