summary: Wind, humidity and temperature at buoys in the Pacific
credit: The TAO array of NOAA PMEL; donated by Di Cook (unconfirmed)
licence: Believed to be CC BY 4.0, as part of the UCI Machine Learning Repository (unconfirmed)
columns: 5
sources:
  - name: the copy in github.com/mattharrison/datasets
    rows: 93935
    files:
      - path: el-nino/tao-all2.dat.gz
        sha256: 1ca3a350933970da1ac842f8af68ae78799a3ac5a0ace26c8d4aa9f4bf6b05fb
        urls:
          - https://raw.githubusercontent.com/mattharrison/datasets/60f50b65723a79ccf133e2dda860b9c2427c2273/data/tao-all2.dat.gz
prepare:
  - select:
      columns: [8-12]
      names: [zonal-wind, meridional-wind, humidity, air-temperature, sea-temperature]
  - drop-missing
