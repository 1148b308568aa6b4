version: 1
contracts:
  - files: .claude/context/artifacts/*.json
    schema: schemas/role-output.schema.json
