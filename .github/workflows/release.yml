name: Release

on:
  workflow_dispatch:
    inputs:
      version:
        description: Such as 1.2.0, or 1.2.0-rc.1 for a candidate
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
          bash scripts/release.sh version "$VERSION"
          bash scripts/install.sh
          rm -r dist/prebuilt
          npm run bundle
          .ci/run
          bash scripts/release.sh package build/release
      - name: Tag the version
        run: |
          git config user.name 'github-actions[bot]'
          git config user.email '41898282+github-actions[bot]@users.noreply.github.com'
          bash scripts/release.sh tag
      - name: Publish the package with its checksum
        uses: actions/github-script@v8
        with:
          script: |
            const fs = require('node:fs');
            const { version } = JSON.parse(fs.readFileSync('package.json', 'utf8'));
            const [releases, repo] = [github.rest.repos, context.repo];
            // A draft first, because a published release may be immutable.
            const draft = { ...repo, tag_name: `v${version}`, draft: true, prerelease: version.includes('-') };
            const { data: { id } } = await releases.createRelease({ ...draft, generate_release_notes: true });
            for (const name of fs.readdirSync('build/release'))
              await releases.uploadReleaseAsset({ ...repo, release_id: id, name, data: fs.readFileSync(`build/release/${name}`) });
            await releases.updateRelease({ ...repo, release_id: id, draft: false });
