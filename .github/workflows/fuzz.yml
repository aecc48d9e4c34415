name: Fuzz ourselves

on:
  pull_request:
    paths: [native/**, fuzz/**]
  schedule:
    - cron: '17 3 * * *'
  workflow_dispatch:

permissions:
  contents: read
  issues: write
  actions: read

jobs:
  fuzz:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: ./
        with:
          working-directory: fuzz
          time: ${{ github.event_name == 'pull_request' && '3m' || '20m' }}
          disclosure: public
