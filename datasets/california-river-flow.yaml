summary: Daily flow at 28 river gauges, as 24 principal components
credit: US Geological Survey, NWIS; rescaled in the Physics-Guided-Machine-Learning repository
licence: The USGS values are in the public domain; the rescaled copies state no terms
note: It stands in for Streamflow, whose stations and years are unknown, and which also has weather columns.
columns: 24
sources:
  - name: the copy in github.com/prashantistalkar/Physics-Guided-Machine-Learning
    fidelity: stand-in
    rows: 7305
    files:
      - path: california-river-flow/11015000.csv
        sha256: 44d40fc8f8ad6fd9ea674e1657e21b0bcd1bfa67a8e582d030fa3da097f46414
        urls:
          - https://raw.githubusercontent.com/prashantistalkar/Physics-Guided-Machine-Learning/342e46b9ae08f3f766a9534c76ebd6d28874df74/data/11015000.csv
      - path: california-river-flow/11055800.csv
        sha256: d34ad0e9ab560a4375a892b98adf7fd74b2871ed0fd25768ee9c2562e48efa58
        urls:
          - https://raw.githubusercontent.com/prashantistalkar/Physics-Guided-Machine-Learning/342e46b9ae08f3f766a9534c76ebd6d28874df74/data/11055800.csv
      - path: california-river-flow/11058500.csv
        sha256: 528eb9a8c1d287bc5065e928304d4a9d995b03cb18d497700b858e7f1a7e1580
        urls:
          - https://raw.githubusercontent.com/prashantistalkar/Physics-Guided-Machine-Learning/342e46b9ae08f3f766a9534c76ebd6d28874df74/data/11058500.csv
      - path: california-river-flow/11098000.csv
        sha256: 6fc232af86cfbabb5eafdc0844179fc7f4def312cb67313ec34a00b1f326a395
        urls:
          - https://raw.githubusercontent.com/prashantistalkar/Physics-Guided-Machine-Learning/342e46b9ae08f3f766a9534c76ebd6d28874df74/data/11098000.csv
      - path: california-river-flow/11111500.csv
        sha256: f39a22dc5718fb9e5734ac19d22acad60ef8bcef653e9b79abeaf3014fb9a06b
        urls:
          - https://raw.githubusercontent.com/prashantistalkar/Physics-Guided-Machine-Learning/342e46b9ae08f3f766a9534c76ebd6d28874df74/data/11111500.csv
      - path: california-river-flow/11113500.csv
        sha256: 72a06ff89fd060f8ed1de8a3d0e8aabc79220bd3760e5635294efa08e89a9a50
        urls:
          - https://raw.githubusercontent.com/prashantistalkar/Physics-Guided-Machine-Learning/342e46b9ae08f3f766a9534c76ebd6d28874df74/data/11113500.csv
      - path: california-river-flow/11138500.csv
        sha256: d7a1ab3ad055f95494e99e1d925b44c45e22bb44978b42586bb898e99a95b6bc
        urls:
          - https://raw.githubusercontent.com/prashantistalkar/Physics-Guided-Machine-Learning/342e46b9ae08f3f766a9534c76ebd6d28874df74/data/11138500.csv
      - path: california-river-flow/11160000.csv
        sha256: d324ee4b5bd2422102e8b75cbc5472ae8b3f8158dc57b6bcfb6d63ac4971ebb4
        urls:
          - https://raw.githubusercontent.com/prashantistalkar/Physics-Guided-Machine-Learning/342e46b9ae08f3f766a9534c76ebd6d28874df74/data/11160000.csv
      - path: california-river-flow/11169500.csv
        sha256: 9c1a2744f45070526537534c4792ec1f4aba26c7eeaa34f59e01266dc30f8be4
        urls:
          - https://raw.githubusercontent.com/prashantistalkar/Physics-Guided-Machine-Learning/342e46b9ae08f3f766a9534c76ebd6d28874df74/data/11169500.csv
      - path: california-river-flow/11176400.csv
        sha256: 83552ecd2ebfd8436a092b08be7b45b0d2e617d5ddd799dc1c4b739b3ccb087c
        urls:
          - https://raw.githubusercontent.com/prashantistalkar/Physics-Guided-Machine-Learning/342e46b9ae08f3f766a9534c76ebd6d28874df74/data/11176400.csv
      - path: california-river-flow/11182500.csv
        sha256: 4d829e02240a9e5c4b24048941e33e9323889f55e09833c29d014234ddc71e2b
        urls:
          - https://raw.githubusercontent.com/prashantistalkar/Physics-Guided-Machine-Learning/342e46b9ae08f3f766a9534c76ebd6d28874df74/data/11182500.csv
      - path: california-river-flow/11200800.csv
        sha256: 7d55f10fdc6fae7e9dc7f67ad361beb5f1efb60872de1282236f42cc41f1f6e3
        urls:
          - https://raw.githubusercontent.com/prashantistalkar/Physics-Guided-Machine-Learning/342e46b9ae08f3f766a9534c76ebd6d28874df74/data/11200800.csv
      - path: california-river-flow/11374000.csv
        sha256: 9aeda9070fd87e3b25d0718966fdb8bc2ff0a36e093cbee513e032889d88cd81
        urls:
          - https://raw.githubusercontent.com/prashantistalkar/Physics-Guided-Machine-Learning/342e46b9ae08f3f766a9534c76ebd6d28874df74/data/11374000.csv
      - path: california-river-flow/11449500.csv
        sha256: c6ed64e646ffdb10412e08e15b4ceade21ae82ee6144302797efcb0e43aed893
        urls:
          - https://raw.githubusercontent.com/prashantistalkar/Physics-Guided-Machine-Learning/342e46b9ae08f3f766a9534c76ebd6d28874df74/data/11449500.csv
      - path: california-river-flow/11451000.csv
        sha256: b8676ba2a9c5925198c809bc14fd8a63bc9ef0a4b4a163b517253084b3d275dc
        urls:
          - https://raw.githubusercontent.com/prashantistalkar/Physics-Guided-Machine-Learning/342e46b9ae08f3f766a9534c76ebd6d28874df74/data/11451000.csv
      - path: california-river-flow/11468000.csv
        sha256: 13b545ec405aa35b75ec43be31202789259bdc27ae38b6bc3f3215402caad9ca
        urls:
          - https://raw.githubusercontent.com/prashantistalkar/Physics-Guided-Machine-Learning/342e46b9ae08f3f766a9534c76ebd6d28874df74/data/11468000.csv
      - path: california-river-flow/11468500.csv
        sha256: dc1211754bb16f1be03406d44cfa7f732c9906e67827f6abe0079c85496459c4
        urls:
          - https://raw.githubusercontent.com/prashantistalkar/Physics-Guided-Machine-Learning/342e46b9ae08f3f766a9534c76ebd6d28874df74/data/11468500.csv
      - path: california-river-flow/11469000.csv
        sha256: 21bd46b6565b7a95ac07af09c8ad75e5e745a7761b71ea5f5db1d8d858858e48
        urls:
          - https://raw.githubusercontent.com/prashantistalkar/Physics-Guided-Machine-Learning/342e46b9ae08f3f766a9534c76ebd6d28874df74/data/11469000.csv
      - path: california-river-flow/11475000.csv
        sha256: cf2db91003c2a85cd4ac0bcc5e3a7d4a1f41fd81ac623071c670fa0fb1152170
        urls:
          - https://raw.githubusercontent.com/prashantistalkar/Physics-Guided-Machine-Learning/342e46b9ae08f3f766a9534c76ebd6d28874df74/data/11475000.csv
      - path: california-river-flow/11475560.csv
        sha256: fb0f18ce2a3cc790f0b9f88dcc05e633442d7429112e2419b26bb411fba7d9f6
        urls:
          - https://raw.githubusercontent.com/prashantistalkar/Physics-Guided-Machine-Learning/342e46b9ae08f3f766a9534c76ebd6d28874df74/data/11475560.csv
      - path: california-river-flow/11476500.csv
        sha256: 0647294c8c214dcddafa8d26cf1c462f4e1d1dc5055c2e67f8582eb2e66e9841
        urls:
          - https://raw.githubusercontent.com/prashantistalkar/Physics-Guided-Machine-Learning/342e46b9ae08f3f766a9534c76ebd6d28874df74/data/11476500.csv
      - path: california-river-flow/11476600.csv
        sha256: 7b60074d370064724287ffb50432bb13412cf7c26f60247a6bba0039fc4065a2
        urls:
          - https://raw.githubusercontent.com/prashantistalkar/Physics-Guided-Machine-Learning/342e46b9ae08f3f766a9534c76ebd6d28874df74/data/11476600.csv
      - path: california-river-flow/11477000.csv
        sha256: 33630fc6b4c31ac0f42823cdf45b08bce176bf155137959b8694ea6c49580dd5
        urls:
          - https://raw.githubusercontent.com/prashantistalkar/Physics-Guided-Machine-Learning/342e46b9ae08f3f766a9534c76ebd6d28874df74/data/11477000.csv
      - path: california-river-flow/11478500.csv
        sha256: 26df3b72b656b074d734e959639b3d0044547ddabc83e1c59eb8b218badc4581
        urls:
          - https://raw.githubusercontent.com/prashantistalkar/Physics-Guided-Machine-Learning/342e46b9ae08f3f766a9534c76ebd6d28874df74/data/11478500.csv
      - path: california-river-flow/11481200.csv
        sha256: f8f230caa24975561fb7e92a9fd156e5b00bf8f5367fac346b21bac85ca41ec0
        urls:
          - https://raw.githubusercontent.com/prashantistalkar/Physics-Guided-Machine-Learning/342e46b9ae08f3f766a9534c76ebd6d28874df74/data/11481200.csv
      - path: california-river-flow/11482500.csv
        sha256: f05e3af271d8063254f955a5c0b7c94e10011f218120241973fc7561f5c26c61
        urls:
          - https://raw.githubusercontent.com/prashantistalkar/Physics-Guided-Machine-Learning/342e46b9ae08f3f766a9534c76ebd6d28874df74/data/11482500.csv
      - path: california-river-flow/11521500.csv
        sha256: 652c5d540170538d38f41af8fceaafdd7329b2912f4005191eaeb187002e7304
        urls:
          - https://raw.githubusercontent.com/prashantistalkar/Physics-Guided-Machine-Learning/342e46b9ae08f3f766a9534c76ebd6d28874df74/data/11521500.csv
      - path: california-river-flow/11532500.csv
        sha256: 355c009c2a2536bc3cb91edfcb1388b23ad17744d9c47a583b67fe190e71c972
        urls:
          - https://raw.githubusercontent.com/prashantistalkar/Physics-Guided-Machine-Learning/342e46b9ae08f3f766a9534c76ebd6d28874df74/data/11532500.csv
prepare:
  - filter: { column: 1, min: 1977, max: 1996 }
  - join:
      on: [1-3]
      files: [11055800.csv, 11058500.csv, 11098000.csv, 11111500.csv, 11113500.csv, 11138500.csv, 11160000.csv,
        11169500.csv, 11176400.csv, 11182500.csv, 11200800.csv, 11374000.csv, 11449500.csv, 11451000.csv,
        11468000.csv, 11468500.csv, 11469000.csv, 11475000.csv, 11475560.csv, 11476500.csv, 11476600.csv,
        11477000.csv, 11478500.csv, 11481200.csv, 11482500.csv, 11521500.csv, 11532500.csv]
  - drop: [1-3]
  - pca: 24
