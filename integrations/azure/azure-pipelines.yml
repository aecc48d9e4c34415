# Set the pipeline variable LEVERET_PACKAGE to a tarball or git URL of Leveret.
trigger: none
pr: [main]
schedules:
  - cron: '17 3 * * *'
    branches: { include: [main] }
    always: true

pool:
  vmImage: ubuntu-latest

jobs:
  # The cache is saved only by a job that succeeds, so the verdict is given by a second job.
  - job: fuzz
    steps:
      - checkout: self
        fetchDepth: 0
      - task: Cache@2
        inputs:
          key: 'leveret | "$(Build.BuildId)"'
          restoreKeys: leveret
          path: .leveret/store
      - bash: |
          npx --yes --allow-git=all --allow-remote=all --package "$LEVERET_PACKAGE" leveret run
          echo "##vso[task.setvariable variable=status;isOutput=true]$?"
        name: leveret
      - task: PublishTestResults@2
        inputs:
          testResultsFiles: .leveret/out/junit.xml
      - publish: .leveret/out/publishable
        artifact: leveret-$(System.JobAttempt)

  - job: verdict
    dependsOn: fuzz
    variables:
      status: $[ dependencies.fuzz.outputs['leveret.status'] ]
    steps:
      - checkout: none
      - bash: exit "$STATUS"
