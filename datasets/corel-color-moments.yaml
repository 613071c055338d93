summary: Colour moments of Corel photographs
credit: Ortega-Binderberger, Porkaew and Mehrotra (1999)
licence: Non-commercial use only, by the original description
columns: 9
sources:
  - name: Corel Image Features at UCI
    rows: 68040
    files:
      - path: corel/ColorMoments.asc.gz
        urls:
          - https://archive.ics.uci.edu/ml/machine-learning-databases/CorelFeatures-mld/ColorMoments.asc.gz
  - name: the zip file of Corel Image Features at UCI
    rows: 68040
    files:
      - path: corel/corel-image-features.zip
        urls:
          - https://archive.ics.uci.edu/static/public/119/corel+image+features.zip
    read: { part: ColorMoments.asc.gz }
prepare:
  - drop: 1
