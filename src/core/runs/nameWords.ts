// What the words in a file's name say about it.

const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** Models and coding agents. */
export const TOOL_WORDS = words(`claude opus sonnet haiku anthropic codex gpt chatgpt openai o1 o3 o4 gemini antigravity
  copilot cursor grok deepseek qwen llama mistral kimi glm minimax aider cline windsurf devin kiro amp opencode
  coderabbit droid goose perplexity`);

/** Roles, and the angles from which a review looks. */
export const ROLE_WORDS =
  words(`security secure architect architecture architectural performance perf quality simplicity
  simplifier simplification refactor refactorer refactoring correctness maintainability reliability accessibility a11y
  test tests testing tester qa tdd e2e docs documentation style ux ui designer product pm analyst developer dev engineer
  devops sre database dba frontend backend auditor critic planner skeptic adversarial compliance privacy best practices
  build fixer resolver`);

/** Words that name neither an author nor a piece of work. */
export const FILLER_WORDS =
  words(`review reviews reviewed critique feedback output outputs result results response report
  findings answer reply by from of the`);

/** Words that complete an author's name. */
export const TITLE_WORDS = words(`agent reviewer expert specialist manager guide code cli pro flash mini max high`);

/** A file with one of these in its name reports what the others said. */
export const SYNTHESIS_WORDS =
  words(`synthesis synthesized synthesised consolidated consolidation consensus merged combined
  aggregate aggregated`);

/** The same, unless the name also says whose it is. */
export const SUMMARY_WORDS = words(`summary readme index digest`);
