name: Fuzz nightly

on:
  schedule:
    - cron: '17 3 * * *'
  workflow_dispatch:

permissions:
  contents: read
  issues: write # one issue for each bug
  actions: write # reads the corpus's spare copy, and removes Leveret's own old cache entries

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
