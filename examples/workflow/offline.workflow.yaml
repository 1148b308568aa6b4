# Runs without a model or a network: each command is a stand-in that prints a prepared answer.
version: 1
name: export-offline
onConflict: policy # With pause, the run waits until you decide.
nodes:
  - id: brief
    command: [node, stand-ins/brief.mjs]
    prompt: Write a brief for exporting invoices as CSV.

  # These two disagree on how long a download link lasts.
  - id: architect
    needs: [brief]
    command: [node, stand-ins/architect.mjs]
    prompt: Design the export.
  - id: developer
    needs: [brief]
    command: [node, stand-ins/developer.mjs]
    prompt: Propose an implementation.

  # Its first answer breaks the contract, and it mends that from the feedback.
  - id: tester
    needs: [brief]
    command: [node, stand-ins/tester.mjs]
    prompt: Judge whether the brief can be tested.
    contract: standard

  - id: handover
    needs: [architect, developer, tester]
    command: [node, stand-ins/handover.mjs]
    prompt: Write the handover note. Follow the decisions, if there are any.
    contract: standard
