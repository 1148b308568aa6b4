import { anyOf } from '../claims/wordSet';

/** Extensions that make a dotted word a file's name. */
export const FILE_EXTENSIONS = `
  ts tsx mts cts js jsx mjs cjs py rb go rs java kt kts scala swift c h cc cpp hpp cs php lua dart ex exs sh ps1 sql
  vue svelte html css scss json jsonc yaml yml toml xml ini md mdx txt proto graphql prisma tf gradle`;

/** The sentence is about a file that is yet to come, is gone, or is only an example. */
export const NOT_THERE = anyOf(`
  creat(?:e|ing), add(?:ing)?, new, introduce, generate, write, implement, extract, split, move[ds]?, renam(?:e|ed|ing)
  delet(?:e|ed|ing), remov(?:e|ed|ing), will, would, could, propos(?:e|ed|al), planned, future, consider, todo
  missing, absent, lacks?, no such, not found, not exist, n't exist, no longer, there is no, former(?:ly)?, previously
  e\\.g, example, such as, if, upstream, external, node_modules`);

/** A title or label over files that are yet to come. */
export const PLANNED = anyOf(`
  propos(?:ed|al), planned, new, to (?:create|add), tasks?, examples?, (?:project|directory|folder) structure
  deleted, removed, missing, sources, references`);

/** In a document of this name, a label such as `File:` says where code is to go. */
export const PLAN_NAME = /^(?!.*(?:review|audit)).*(?:architecture|design|plan|spec|prd|tasks|story|roadmap)/i;

/** Said just before a file's name, these mean that it is there. */
export const THERE_BEFORE =
  /(?:\b(?:see|existing|reviewed|(?:(?:is|are)(?: \w+ed)?|defined|declared|found|located|lives?|implemented|used|called|set|stored|hard-?coded|bug|issue|flaw|leak|vulnerability|injection) (?:in|at))|^\W*in)(?: the file)?[\s:`*"'[(]*$/i;

/** Said just after it. */
export const THERE_AFTER =
  /^[`*"')\]]* (?:already |currently |still )?(?:exists|contains|defines|declares|has|uses|calls|exports|imports|reads|stores|sets|logs|returns|shows)\b/i;

/** A label or key whose value is a file that is there. */
export const FILE_LABEL =
  /^(?:file(?:[ _]?(?:name|path))?|location|where|artifacts|files[ _]?(?:reviewed|changed|modified))$/i;

/** A key whose value is code from the file that stands beside it. */
export const QUOTE_KEY = /^(?:(?:code[ _]?)?snippet|quote|excerpt|(?:current|original|existing)[ _]?code|code)$/i;

/** The code that follows is a proposal, or the output of something. */
export const NOT_A_QUOTE = anyOf(`
  fix(?:ed)?, suggest(?:ed|ion)?, recommend(?:ed|ation)?, should, must, needs?, instead, replace, change, update, use
  after, better, try, output, error, run, like, without, not, never, no`);

export const REASONING = anyOf(
  'because, therefore, since, so that, hence, thus, due to, as a result, which means, rationale, trade-?offs?',
);
export const CAVEATS = anyOf(
  'risks?, assum(?:e[sd]?|ptions?), uncertain(?:ty)?, unclear, unknown, unverified, limitations?, caveats?, open questions?, likely, might',
);
export const OVERCLAIMS = anyOf(
  'definitely, certainly, undoubtedly, obviously, guaranteed, without (?:a|any) doubt, flawless(?:ly)?, (?:completely|perfectly|totally) (?:safe|secure|correct)',
);
