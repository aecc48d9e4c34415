#!/usr/bin/env bash
# The steps of a release, in the current folder's repository:
#   release.sh version TEXT   writes the version to package.json
#   release.sh package DIR    leaves the package and its checksum in DIR
#   release.sh tag            commits, tags and pushes
set -euo pipefail

current() { node --print 'require("./package.json").version'; }

case $1 in
  version)
    version=${2#[vV]}
    number='(0|[1-9][0-9]*)'
    if ! [[ $version =~ ^$number\.$number\.$number(-[0-9A-Za-z.-]+)?$ ]]; then
      echo "\"$2\" is not a version. Write it like 1.2.0 or 1.2.0-rc.1." >&2
      exit 1
    fi
    git fetch --quiet --tags --force origin
    if git rev-parse --quiet --verify "refs/tags/v$version" >/dev/null; then
      echo "v$version is released already." >&2
      exit 1
    fi
    npm version --no-git-tag-version --allow-same-version "$version"
    ;;
  package)
    mkdir -p "$2"
    npm pack --silent --pack-destination "$2"
    name=leveret-$(current).tgz
    (cd "$2" && sha256sum "$name" >"$name.sha256")
    ;;
  tag)
    tag=v$(current)
    major=${tag%%.*}
    git add --all
    git commit --quiet --allow-empty --message "Release ${tag#v}"
    git tag "$tag"
    # Every workflow that says @v1 follows the major tag, so it never goes to a candidate or back to an older version.
    newest=$(git tag --list "$major.*" | sed /-/d | sort --version-sort | tail -n 1)
    refs=(HEAD "$tag")
    [ "$newest" != "$tag" ] || refs+=("+HEAD:refs/tags/$major")
    git push --quiet --atomic origin "${refs[@]}"
    ;;
  *)
    echo "Usage: release.sh version TEXT | package DIR | tag" >&2
    exit 1
    ;;
esac
