summary: 30 real and synthetic series, each marked by five annotators
credit: >-
  van den Burg and Williams (2020), arXiv:2003.06222, and their annotators. The series are by TCPD and The Alan Turing
  Institute (bank, quality_control), O Ruanaidh and Fitzgerald (well_log), the US Energy Information Administration
  (brent_spot), New York State (jfk and lga_passengers), bogof666 on Kaggle (shanghai_license), gapminder.org
  (children_per_woman, co2_canada), the World Bank (gdp, rail_lines), Our World in Data and Hegglin et al. (ozone),
  Meinshausen et al. (global_co2), the US Census Bureau (businv, construction, us_population), euro area statistics
  (debt_ireland), Eurostat (usd_isk), Statistics Netherlands (unemployment_nl), the UK government (uk_coal_employ),
  Baseball Databank (homeruns) and R's datasets package (nile, seatbelts)
licence: >-
  By series, as TCPD states: MIT (bank, well_log, and by inference quality_control), public domain or CC0 (brent_spot,
  jfk and lga_passengers, shanghai_license), CC BY 4.0 (children_per_woman, co2_canada, gdp, rail_lines, ozone), CC BY
  3.0 (global_co2), CC BY-SA 3.0 (homeruns), Open Government Licence 3 (uk_coal_employ), GPL-2 (nile, seatbelts); the
  rest may be passed on with their source named
note: The two missing values of uk_coal_employ each repeat the value before, which keeps the annotations in place.
columns: 1
sources:
  - name: the Turing Change Point Dataset
    fidelity: subset
    note: These are 30 of the 42 annotated series, so averages do not compare directly with published ones.
    rows: 8056
    files:
      - path: tcpd/bank.json
        sha256: e00567946a10dfae6f118dc22f2290dd7065cf40c093e4e61853201999537676
        urls:
          - https://raw.githubusercontent.com/alan-turing-institute/TCPD/83b3039b5c67eaf21a720e3eac4ffdade3fb421c/datasets/bank/bank.json
      - path: tcpd/brent_spot.json
        sha256: 42d54b2793bd38bf22461422edabf5db83065306959c4fe3d9e0dc2658c09672
        urls:
          - https://raw.githubusercontent.com/alan-turing-institute/TCPD/83b3039b5c67eaf21a720e3eac4ffdade3fb421c/datasets/brent_spot/brent_spot.json
      - path: tcpd/businv.json
        sha256: 6184899278eac04b79cce34db7a4d555ae6d68306e6061d6831bf84866246fad
        urls:
          - https://raw.githubusercontent.com/alan-turing-institute/TCPD/83b3039b5c67eaf21a720e3eac4ffdade3fb421c/datasets/businv/businv.json
      - path: tcpd/children_per_woman.json
        sha256: 2400bb7ebe59f8a16ae47d6802a097ed0ea94be2fd42cdd33e01e9a82cb96367
        urls:
          - https://raw.githubusercontent.com/alan-turing-institute/TCPD/83b3039b5c67eaf21a720e3eac4ffdade3fb421c/datasets/children_per_woman/children_per_woman.json
      - path: tcpd/co2_canada.json
        sha256: 7caa7401c17a0d7359033854a3b47146d5927f39365e2675c69a4765649876ef
        urls:
          - https://raw.githubusercontent.com/alan-turing-institute/TCPD/83b3039b5c67eaf21a720e3eac4ffdade3fb421c/datasets/co2_canada/co2_canada.json
      - path: tcpd/construction.json
        sha256: c1da31f779e2fb6d99b4b2a2260c1bf0aa0fe4cbf57da0ab84e777df5d411a53
        urls:
          - https://raw.githubusercontent.com/alan-turing-institute/TCPD/83b3039b5c67eaf21a720e3eac4ffdade3fb421c/datasets/construction/construction.json
      - path: tcpd/debt_ireland.json
        sha256: 25e873421f4346b8c7c7abf1453bf540858f9c73941d1d6e251ffef473d43314
        urls:
          - https://raw.githubusercontent.com/alan-turing-institute/TCPD/83b3039b5c67eaf21a720e3eac4ffdade3fb421c/datasets/debt_ireland/debt_ireland.json
      - path: tcpd/gdp_argentina.json
        sha256: f1d341fd4a94cdc5420cdd2e0b18c72f71dc656af72f57632d88bfb5b3270987
        urls:
          - https://raw.githubusercontent.com/alan-turing-institute/TCPD/83b3039b5c67eaf21a720e3eac4ffdade3fb421c/datasets/gdp_argentina/gdp_argentina.json
      - path: tcpd/gdp_croatia.json
        sha256: 95f183f7a8470581d1d3a19f5ee3bdc3b2bed7c0021377b3fa91783f28adbb2d
        urls:
          - https://raw.githubusercontent.com/alan-turing-institute/TCPD/83b3039b5c67eaf21a720e3eac4ffdade3fb421c/datasets/gdp_croatia/gdp_croatia.json
      - path: tcpd/gdp_iran.json
        sha256: c3cd3409aeaed76242f90e43d1c152de9bdb6bdf3887c87ddffa8eedd3ae9369
        urls:
          - https://raw.githubusercontent.com/alan-turing-institute/TCPD/83b3039b5c67eaf21a720e3eac4ffdade3fb421c/datasets/gdp_iran/gdp_iran.json
      - path: tcpd/gdp_japan.json
        sha256: bdfad153aac7ba895f9049271eca56ee1cf64059b9108447def3cc0cd2af5f9a
        urls:
          - https://raw.githubusercontent.com/alan-turing-institute/TCPD/83b3039b5c67eaf21a720e3eac4ffdade3fb421c/datasets/gdp_japan/gdp_japan.json
      - path: tcpd/global_co2.json
        sha256: 5dbca226c7c5d9079893f719eee5952e9e262a7c0623b212f2b7eb7e213d13b2
        urls:
          - https://raw.githubusercontent.com/alan-turing-institute/TCPD/83b3039b5c67eaf21a720e3eac4ffdade3fb421c/datasets/global_co2/global_co2.json
      - path: tcpd/homeruns.json
        sha256: ab91df278d1a1682a2449cb6c4d914b7fa0fe6c45ff9ccc54f3a42a0a3941508
        urls:
          - https://raw.githubusercontent.com/alan-turing-institute/TCPD/83b3039b5c67eaf21a720e3eac4ffdade3fb421c/datasets/homeruns/homeruns.json
      - path: tcpd/jfk_passengers.json
        sha256: 53f5b2495ad7596cb5511e9f0470db185bcda0a798c68565150c7be1f95edb7b
        urls:
          - https://raw.githubusercontent.com/alan-turing-institute/TCPD/83b3039b5c67eaf21a720e3eac4ffdade3fb421c/datasets/jfk_passengers/jfk_passengers.json
      - path: tcpd/lga_passengers.json
        sha256: 88fe23ccba28838de840469a76c2a3af49a5e341c8c00c6fc830a1fc530aa98a
        urls:
          - https://raw.githubusercontent.com/alan-turing-institute/TCPD/83b3039b5c67eaf21a720e3eac4ffdade3fb421c/datasets/lga_passengers/lga_passengers.json
      - path: tcpd/nile.json
        sha256: 1d3bd0c3d8b4cbb5d1368aa1128d59631cfc71889f110def34ec42ba91ec9103
        urls:
          - https://raw.githubusercontent.com/alan-turing-institute/TCPD/83b3039b5c67eaf21a720e3eac4ffdade3fb421c/datasets/nile/nile.json
      - path: tcpd/ozone.json
        sha256: 9f3981dab7bb4b288ee852dbb1f53ff24d388cb5e926c4542efd2ae8af2036a4
        urls:
          - https://raw.githubusercontent.com/alan-turing-institute/TCPD/83b3039b5c67eaf21a720e3eac4ffdade3fb421c/datasets/ozone/ozone.json
      - path: tcpd/quality_control_1.json
        sha256: faee7c4134fdea29cf5ab5b9a9884240622cf6f0c548a8605097aacc7ded2a62
        urls:
          - https://raw.githubusercontent.com/alan-turing-institute/TCPD/83b3039b5c67eaf21a720e3eac4ffdade3fb421c/datasets/quality_control_1/quality_control_1.json
      - path: tcpd/quality_control_2.json
        sha256: 2cca35f891c9966c6fe98faf5b51249898de4ac2761b2f810f6ca7d956d4c316
        urls:
          - https://raw.githubusercontent.com/alan-turing-institute/TCPD/83b3039b5c67eaf21a720e3eac4ffdade3fb421c/datasets/quality_control_2/quality_control_2.json
      - path: tcpd/quality_control_3.json
        sha256: 6bdaf41f2d48015b7c922318f36dffece6934f2353fab9e324ee5f70f321e989
        urls:
          - https://raw.githubusercontent.com/alan-turing-institute/TCPD/83b3039b5c67eaf21a720e3eac4ffdade3fb421c/datasets/quality_control_3/quality_control_3.json
      - path: tcpd/quality_control_4.json
        sha256: 82a20f938daa891430e2970b852bd36f2708137f64c6f66a9922d5f65582e383
        urls:
          - https://raw.githubusercontent.com/alan-turing-institute/TCPD/83b3039b5c67eaf21a720e3eac4ffdade3fb421c/datasets/quality_control_4/quality_control_4.json
      - path: tcpd/quality_control_5.json
        sha256: da1d721d3e3a70b0843c10512f25222358f8c9563a7d96a72e54b7f17164097c
        urls:
          - https://raw.githubusercontent.com/alan-turing-institute/TCPD/83b3039b5c67eaf21a720e3eac4ffdade3fb421c/datasets/quality_control_5/quality_control_5.json
      - path: tcpd/rail_lines.json
        sha256: 628ed2ef53e7123bd98a3d171d34f70404a70c720081036bb2b3cab03f8a9d57
        urls:
          - https://raw.githubusercontent.com/alan-turing-institute/TCPD/83b3039b5c67eaf21a720e3eac4ffdade3fb421c/datasets/rail_lines/rail_lines.json
      - path: tcpd/seatbelts.json
        sha256: aacf93cbd3b41bba6d7fe9855172a0a54b5d2a605ba0998b29e4e6823804a11f
        urls:
          - https://raw.githubusercontent.com/alan-turing-institute/TCPD/83b3039b5c67eaf21a720e3eac4ffdade3fb421c/datasets/seatbelts/seatbelts.json
      - path: tcpd/shanghai_license.json
        sha256: 476c83d07f29815b08bde4a8e6bfdb60336f82b5314c9c5930e43c8646f04113
        urls:
          - https://raw.githubusercontent.com/alan-turing-institute/TCPD/83b3039b5c67eaf21a720e3eac4ffdade3fb421c/datasets/shanghai_license/shanghai_license.json
      - path: tcpd/uk_coal_employ.json
        sha256: 88cda80d4e9c1ce534fe6a278c09f4878e48495ecfe1233a99ad6c26b65edcee
        urls:
          - https://raw.githubusercontent.com/alan-turing-institute/TCPD/83b3039b5c67eaf21a720e3eac4ffdade3fb421c/datasets/uk_coal_employ/uk_coal_employ.json
      - path: tcpd/unemployment_nl.json
        sha256: cc4621436e4ed21982eb3ed6cac07bdb41cc37e4f33845cf9bbcf6690c4ff6bb
        urls:
          - https://raw.githubusercontent.com/alan-turing-institute/TCPD/83b3039b5c67eaf21a720e3eac4ffdade3fb421c/datasets/unemployment_nl/unemployment_nl.json
      - path: tcpd/us_population.json
        sha256: 7c440060003ada87981c252a2b462d2516d3e69c03a09dd85dcd0d08e20cdcf4
        urls:
          - https://raw.githubusercontent.com/alan-turing-institute/TCPD/83b3039b5c67eaf21a720e3eac4ffdade3fb421c/datasets/us_population/us_population.json
      - path: tcpd/usd_isk.json
        sha256: 4946c5cfc5b8de43c3c06676a37cd6e86df2ee953777ac72534522be42ef11a2
        urls:
          - https://raw.githubusercontent.com/alan-turing-institute/TCPD/83b3039b5c67eaf21a720e3eac4ffdade3fb421c/datasets/usd_isk/usd_isk.json
      - path: tcpd/well_log.json
        sha256: 522f44890ebb7a07b0654eb3b50afdfd783cc8883f37d93b127763415005d96e
        urls:
          - https://raw.githubusercontent.com/alan-turing-institute/TCPD/83b3039b5c67eaf21a720e3eac4ffdade3fb421c/datasets/well_log/well_log.json
      - path: tcpd/annotations.json
        sha256: 532bedc29837086a024cf680213afaa832ecdf3d6b1763ae9ad89181fd85227d
        urls:
          - https://raw.githubusercontent.com/alan-turing-institute/TCPD/83b3039b5c67eaf21a720e3eac4ffdade3fb421c/annotations.json
    read: { annotations: annotations.json }
prepare:
  - stack: [brent_spot.json, businv.json, children_per_woman.json, co2_canada.json, construction.json,
      debt_ireland.json, gdp_argentina.json, gdp_croatia.json, gdp_iran.json, gdp_japan.json, global_co2.json,
      homeruns.json, jfk_passengers.json, lga_passengers.json, nile.json, ozone.json, quality_control_1.json,
      quality_control_2.json, quality_control_3.json, quality_control_4.json, quality_control_5.json,
      rail_lines.json, seatbelts.json, shanghai_license.json, uk_coal_employ.json, unemployment_nl.json,
      us_population.json, usd_isk.json, well_log.json]
  - fill-missing: previous
