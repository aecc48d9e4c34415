name: Fuzz nightly on several machines

on:
  schedule:
    - cron: '17 3 * * *'
  workflow_dispatch:

permissions:
  contents: read
  issues: read # the bugs that are known already
  actions: read # the corpus's spare copy, if the cache has dropped it

jobs:
  shard:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        index: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: OWNER/leveret@v1
        with:
          time: 1h
          shard: ${{ matrix.index }}/${{ strategy.job-total }}
          fail-on: never # the merging job gives the verdict

  merge:
    needs: shard
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    permissions:
      contents: read
      actions: write # reads the corpus's spare copy, and removes Leveret's own old cache entries
      issues: write # one issue for each bug
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: OWNER/leveret@v1
        with:
          mode: merge
