summary: Pupils, staff and spending of public schools, in 25 columns
credit: Massachusetts Department of Elementary and Secondary Education (2017)
licence: Public records of the state (unconfirmed)
note: >-
  It stands in for FCATread in shape alone, and holds no test scores. The two tables of schools share their rows, and
  some columns are nearly collinear.
columns: 25
sources:
  - name: the copy in github.com/armst417/f21_pfssr_assignment11
    fidelity: stand-in
    rows: 1742
    files:
      - path: massachusetts-schools/MA_Public_Schools_2017.csv
        sha256: 1b49325b9fb799478af0e731d0790657c10b387f0936b4bedbbd1a51e7212da8
        urls:
          - https://raw.githubusercontent.com/armst417/f21_pfssr_assignment11/d64707cd16e66197e5401cb25e1e830b4ad15ae0/MA_Public_Schools_2017.csv
prepare:
  - select:
      - "% First Language Not English"
      - "% English Language Learner"
      - "% Students With Disabilities"
      - "% High Needs"
      - "% Economically Disadvantaged"
      - "% African American"
      - "% Asian"
      - "% Hispanic"
      - "% Native American"
      - "% Native Hawaiian, Pacific Islander"
      - "% Multi-Race, Non-Hispanic"
      - "% Females"
      - Average Class Size
      - Number of Students
      - Average Salary
      - FTE Count
      - Average In-District Expenditures per Pupil
      - Total Pupil FTEs
      - Average Expenditures per Pupil
      - PK_Enrollment
      - K_Enrollment
      - 3_Enrollment
      - 5_Enrollment
      - 7_Enrollment
      - 9_Enrollment
  - drop-missing
