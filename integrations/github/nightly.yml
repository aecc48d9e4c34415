name: Fuzz nightly

on:
  schedule:
    - cron: '17 3 * * *'
  workflow_dispatch:

permissions:
  contents: read
  issues: write # one issue for each bug
  actions: read # the corpus's spare copy, if the cache has dropped it

jobs:
  fuzz:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: OWNER/leveret@v1
        with:
          time: 30m
