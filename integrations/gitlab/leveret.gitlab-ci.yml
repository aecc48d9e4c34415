# Include this file, and set LEVERET_PACKAGE to where Leveret comes from. docs/other-ci.md has the rest.
#
# A merge request is fuzzed towards its change. A schedule or a manual pipeline on the default branch fuzzes
# everything, on four machines if LEVERET_SHARDS is "true", and files issues if LEVERET_GITLAB_TOKEN is set.

# Without these rules a merge request's pipeline would hold Leveret's job alone, and that pipeline decides whether it
# may be merged. With them, your jobs that have no rules run there too. Your own workflow rules replace these.
workflow:
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
    - when: always

.leveret:
  image: node:24
  variables:
    LEVERET_TIME: 5m
  before_script:
    - command -v leveret >/dev/null || npm install --global --allow-git=all --allow-remote=all "${LEVERET_PACKAGE:?set it to a tarball or git URL of Leveret}"
  cache:
    key: leveret-$CI_DEFAULT_BRANCH
    paths: [.leveret/store]
    # A run that finds a bug fails, and its corpus must be kept all the same.
    when: always
    # Lets merge requests read what the protected default branch has saved.
    unprotect: true
  artifacts:
    when: always
    # Findings are vulnerabilities, which guests and the public should not download.
    access: developer
    paths: [.leveret/out/publishable]
    reports:
      junit: .leveret/out/junit.xml

leveret-merge-request:
  extends: .leveret
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
  cache:
    - key: leveret-$CI_DEFAULT_BRANCH
      paths: [.leveret/store]
      unprotect: true
      policy: pull
    # Each save is a file of its own, so the two caches overlay each other in one store.
    - key: leveret-merge-request-$CI_MERGE_REQUEST_IID
      paths: [.leveret/store]
      when: always
  script:
    - leveret run --time "$LEVERET_TIME"

leveret-nightly:
  extends: .leveret
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH && $CI_PIPELINE_SOURCE =~ /^(schedule|web)$/ && $LEVERET_SHARDS != "true"
  resource_group: leveret
  variables:
    LEVERET_TIME: 30m
  script:
    - leveret run --time "$LEVERET_TIME"

leveret-shard:
  extends: .leveret
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH && $CI_PIPELINE_SOURCE =~ /^(schedule|web)$/ && $LEVERET_SHARDS == "true"
  parallel: 4
  variables:
    LEVERET_TIME: 30m
  cache:
    policy: pull
  artifacts:
    paths: [.leveret/store, .leveret/out/publishable]
    expire_in: 1 day
  script:
    - leveret run --time "$LEVERET_TIME" --shard "$CI_NODE_INDEX/$CI_NODE_TOTAL" --fail-on never

leveret-merge:
  extends: .leveret
  rules:
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH && $CI_PIPELINE_SOURCE =~ /^(schedule|web)$/ && $LEVERET_SHARDS == "true"
      when: always
  needs: [leveret-shard]
  resource_group: leveret
  script:
    - leveret run --mode merge
