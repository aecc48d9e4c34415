# For agents with Node 20 or later and a C compiler. Set LEVERET_PACKAGE to a tarball or git URL of Leveret,
# LEVERET_STORE to s3://BUCKET/PREFIX, and the AWS variables in the agent's environment hook.
steps:
  - label: Fuzz
    command: npx --yes --allow-git=all --allow-remote=all --package "$$LEVERET_PACKAGE" leveret run --store "$$LEVERET_STORE"
    artifact_paths:
      - .leveret/out/publishable/**/*
