# Set LEVERET_PACKAGE in the project's settings to a tarball or git URL of Leveret.
version: 2.1

jobs:
  fuzz:
    docker:
      - image: cimg/node:lts
    steps:
      - checkout
      - restore_cache:
          keys:
            - leveret-v1-main-
      - run:
          name: Fuzz
          command: npx --yes --package "$LEVERET_PACKAGE" leveret run
      - save_cache:
          key: leveret-v1-{{ .Branch }}-{{ epoch }}
          paths: [.leveret/store]
          when: always
      - store_test_results:
          path: .leveret/out/junit.xml
      - store_artifacts:
          path: .leveret/out/findings

workflows:
  fuzz:
    jobs: [fuzz]
