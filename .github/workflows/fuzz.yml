name: Fuzz ourselves

on:
  pull_request:
    paths: [native/**, fuzz/**]
  schedule:
    - cron: '17 3 * * *'
  workflow_dispatch:

permissions: {}

jobs:
  gate:
    if: github.event_name == 'pull_request'
    permissions:
      contents: read
      issues: read
      actions: read
      pull-requests: write
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: ./
        with:
          working-directory: fuzz
          time: 3m
          disclosure: public

  nightly:
    if: github.event_name != 'pull_request'
    permissions:
      contents: read
      issues: write
      actions: write
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: ./
        with:
          working-directory: fuzz
          time: 20m
          disclosure: public
