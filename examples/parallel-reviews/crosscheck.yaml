version: 1
merges:
  findings:
    inputs:
      - reviews/pr-42-security.md
      - reviews/pr-42-simplicity.md
      - reviews/pr-42-performance.md
    strategy: findings
