summary: Major-league batting by player and season, to 2004
credit: Sean Lahman, the Lahman baseball database, release 5.8
licence: >-
  The R package Lahman is GPL. The terms of this release of the database are unconfirmed; recent ones are CC BY-SA 3.0
note: >-
  A later release than the paper's, which has 85,979 rows. Ending at 2004 and filling gaps with zero are inferred.
  Some rows repeat.
columns: 17
sources:
  - name: the copy in github.com/cran/Lahman
    rows: 85984
    files:
      - path: batting/Batting.RData
        sha256: 3c65be9b56862ad5c366a7ef56770e64fbdb039d65e43018679d510dc1e03ebe
        urls:
          - https://raw.githubusercontent.com/cran/Lahman/fd48618702942cb9a577fd07b44d13213b62b1be/data/Batting.RData
prepare:
  - filter: { column: yearID, max: 2004 }
  - select: [G, AB, R, H, X2B, X3B, HR, RBI, SB, CS, BB, SO, IBB, HBP, SH, SF, GIDP]
  - fill-missing: zero
