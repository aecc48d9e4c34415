name: Release

on:
  workflow_dispatch:
    inputs:
      version:
        description: Such as 1.2.0
        required: true

permissions:
  contents: write

concurrency: release

jobs:
  release:
    if: github.ref_name == github.event.repository.default_branch
    runs-on: ubuntu-latest
    container:
      image: node:20-bookworm
      options: --init --cap-add SYS_PTRACE --security-opt seccomp=unconfined
    env:
      VERSION: ${{ inputs.version }}
    steps:
      - uses: actions/checkout@v5
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - name: Build dist/ from nothing, and test it
        run: |
          git config --global --add safe.directory "$PWD"
          npm version --no-git-tag-version --allow-same-version "$VERSION"
          bash scripts/install.sh
          rm -r dist/prebuilt
          npm run bundle
          npm test
      - name: Tag the version, and move the major tag to it
        run: |
          git config user.name 'github-actions[bot]'
          git config user.email '41898282+github-actions[bot]@users.noreply.github.com'
          git add --all
          git commit --allow-empty --message "Release $VERSION"
          git tag "v$VERSION"
          git push --atomic origin HEAD "v$VERSION" "+HEAD:refs/tags/v${VERSION%%.*}"
