name: Fuzz pull requests

on:
  pull_request:
  merge_group:

permissions:
  contents: read
  issues: read # the bugs that are known already
  actions: read # the corpus's spare copy, if the cache has dropped it
  pull-requests: write # one comment with the result; leave it out to do without

jobs:
  fuzz:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: OWNER/leveret@v1
        with:
          time: 5m
