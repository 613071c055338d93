name: nightly

on:
  schedule:
    - cron: "17 2 * * *"
  workflow_dispatch:

permissions:
  contents: read

# Two runs at once would each save a history without the other's night.
concurrency: nightly

jobs:
  nightly:
    runs-on: ubuntu-latest
    timeout-minutes: 330
    env:
      HARNESS_CACHE: ${{ github.workspace }}/.data-cache
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - uses: actions/cache@v4
        with:
          path: .data-cache
          key: data-${{ hashFiles('datasets/*.yaml') }}
          restore-keys: data-
      - uses: actions/cache/restore@v4
        with:
          path: results/history.jsonl
          key: history-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: history-

      - run: make nightly

      # A night that fails belongs in the history too.
      - uses: actions/cache/save@v4
        if: ${{ !cancelled() && hashFiles('results/history.jsonl') != '' }}
        with:
          path: results/history.jsonl
          key: history-${{ github.run_id }}-${{ github.run_attempt }}
      - if: ${{ !cancelled() && hashFiles('reports/check/summary.md') != '' }}
        run: cat reports/check/summary.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: nightly
          path: |
            reports/
            results/nightly/*.parquet
            results/history.jsonl
