# The same workflow on real agents. It needs claude, codex and gemini on the PATH, signed in, and it costs money.
version: 1
name: export-agents
onConflict: policy
models:
  simple: { claude: haiku }
  complex: { claude: opus }
nodes:
  - id: brief
    agent: claude
    complexity: simple
    prompt: Write a brief of ten lines for exporting invoices as CSV through a download link.

  - id: architect
    needs: [brief]
    agent: claude
    complexity: complex
    prompt: Design the export in Markdown. State the lifetime of a download link.
  - id: developer
    needs: [brief]
    agent: codex
    prompt: Propose an implementation in Markdown. State the lifetime of a download link.

  - id: tester
    needs: [brief]
    agent: gemini
    prompt: Judge whether the brief can be tested.
    contract: standard

  - id: handover
    needs: [architect, developer, tester]
    agent: claude
    context: summarized
    prompt: Write the handover note. Follow the decisions, if there are any.
    contract: standard
