# Set LEVERET_PACKAGE in the project's settings to a tarball or git URL of Leveret.
# If the default branch is not main, change the two places that name it.
version: 2.1

jobs:
  fuzz:
    parameters:
      options: { type: string, default: '' }
    docker:
      - image: cimg/node:lts
    steps:
      - checkout
      - restore_cache:
          keys:
            - leveret-v1-main-
      - run:
          name: Fuzz
          command: npx --yes --allow-git=all --allow-remote=all --package "$LEVERET_PACKAGE" leveret run << parameters.options >>
          # CircleCI ends a step after ten minutes without output, and a long build prints none.
          no_output_timeout: 2h
      - save_cache:
          key: leveret-v1-{{ .Branch }}-{{ epoch }}
          paths: [.leveret/store]
          when: always
      - store_test_results:
          path: .leveret/out/junit.xml
      - store_artifacts:
          path: .leveret/out/publishable

workflows:
  fuzz:
    jobs: [fuzz]
  # Where a project cannot schedule workflows, add a schedule trigger in its settings. That runs the workflow above.
  nightly:
    triggers:
      - schedule:
          cron: '17 3 * * *'
          filters:
            branches:
              only: [main]
    jobs:
      - fuzz:
          options: --time 30m
