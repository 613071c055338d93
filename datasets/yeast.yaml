summary: Scores that predict where yeast proteins lie in the cell
credit: Nakai (1991); Horton and Nakai (1996)
licence: Believed to be CC BY 4.0, as part of the UCI Machine Learning Repository (unconfirmed)
columns: 8
sources:
  - name: the copy in github.com/MKLab-ITI/Posterior-Rebalancing
    rows: 1484
    files:
      - path: yeast/yeast.data
        sha256: 7cf61776fc04f527f93bf57a327b863893a1225d82df02d457e8950173218258
        urls:
          - https://raw.githubusercontent.com/MKLab-ITI/Posterior-Rebalancing/1a0b561e6418e9df25a75006206598bff2babe2c/data/UCI/yeast.data
prepare:
  - select:
      columns: [2-9]
      names: [mcg, gvh, alm, mit, erl, pox, vac, nuc]
