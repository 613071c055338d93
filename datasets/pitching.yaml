summary: Major-league pitching by player and season, to 2004
credit: Sean Lahman, the Lahman baseball database, release 5.8
licence: >-
  The R package Lahman is GPL. The terms of this release of the database are unconfirmed; recent ones are CC BY-SA 3.0
note: >-
  A later release than the paper's, which has 36,245 rows. Ending at 2004 and filling gaps with zero are inferred.
  Some rows repeat.
columns: 22
sources:
  - name: the copy in github.com/cran/Lahman
    rows: 36247
    files:
      - path: pitching/Pitching.RData
        sha256: 15148d69529b82928c0d38cbe6c49f3c323e9712d8fc31548f07999f4273f4a7
        urls:
          - https://raw.githubusercontent.com/cran/Lahman/fd48618702942cb9a577fd07b44d13213b62b1be/data/Pitching.RData
prepare:
  - filter: { column: yearID, max: 2004 }
  - select: [W, L, G, GS, CG, SHO, SV, IPouts, H, ER, HR, BB, SO, BAOpp, ERA, IBB, WP, HBP, BK, BFP, GF, R]
  - fill-missing: zero
