summary: Covertype plots; cottonwood among lodgepole pine is anomalous
credit: >-
  Blackard and Dean, Computers and Electronics in Agriculture 24(3), 131-151; in the form of ODDS (Rayana 2016) and
  ADBench (Han et al. 2022)
licence: Free to reuse with the notice "copyright Jock A. Blackard and Colorado State University"
columns: 10
sources:
  - name: the copy in github.com/Minqi824/ADBench
    rows: 286048
    files:
      - path: cover/10_cover.npz
        sha256: 945a097c3542ae81a551bf1c06dcad78a755d94f84fcaf1d60687e42d1a656df
        urls:
          - https://raw.githubusercontent.com/Minqi824/ADBench/3dac8221081e190f157d78e93bfa8867f90d0965/adbench/datasets/Classical/10_cover.npz
