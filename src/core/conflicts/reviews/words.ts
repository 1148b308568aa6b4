// The vocabulary of reviews.
import { wordSet } from '../../claims/wordSet';
import type { Level } from './scale';

/** Ratings with the level that they usually mean, then the lowest and highest that they can mean when that is wider. */
export const RATING_WORDS: [words: string, level: Level, lowest?: Level, highest?: Level][] = [
  ['critical|crit|blocker|showstopper|fatal|p0|s0|sev0|very high', 'critical'],
  ['blocking|must fix|severe|urgent|🔴|🚨', 'critical', 'high'],
  ['high|p1|s1|sev1|serious|🟠', 'high'],
  ['error', 'high', 'high', 'critical'],
  ['major|important|significant|should fix', 'high', 'medium'],
  ['medium|med|moderate|p2|s2|sev2', 'medium'],
  ['warning|warn|🟡', 'medium', 'low', 'high'],
  ['minor|non blocking|suggestion|nice to have|optional|advisory', 'low', 'info', 'medium'],
  ['low|p3|s3|sev3|🟢', 'low', 'info'],
  ['nit|nitpick|trivial|cosmetic|info|informational|p4|🔵', 'info', 'info', 'low'],
];

/** Ordinary words as often as ratings, so they count only as the value of a severity field. */
export const WEAK_RATINGS = wordSet('error optional s0 s1 s2 s3 urgent');

/** A section's title with one of these lists findings. */
export const FINDING_NOUNS = wordSet(`finding findings issue issues problem problems bug bugs defect defects concern
  concerns gap gaps risk risks vulnerability vulnerabilities weakness weaknesses blocker blockers suggestions nits
  nitpicks warnings violations flaws comments`);

/** What else the title of such a section may say. */
export const SECTION_WORDS =
  wordSet(`a all and or the of to by be for before found identified detailed key top main other
  additional remaining new open potential specific code review security performance quality architecture architectural
  design correctness logic style severity priority impact level tier summary table list item items fix fixes fixed must should
  merge merging release launch production immediately soon required recommended recommendations improvement improvements
  change changes observations notes action actions address addressed consider`);

/** `Label: value` lines with these labels describe the finding above them. */
export const DETAIL_LABELS = wordSet(`severity priority impact risk file files location locations line lines where
  description details detail issue problem evidence fix recommendation suggestion remediation mitigation resolution
  solution category type confidence effort status why context cwe cvss owasp package component scenario example note
  current expected actual rationale reason code`);

/** Keys and column titles, the likeliest first, in lower case and without separators. */
export const TITLE_KEYS =
  'title finding issue problem vulnerability gap concern name summary headline message description action recommendation comment body text details detail risk item'.split(
    ' ',
  );
export const SEVERITY_KEYS = 'severity sev severitylevel criticality priority'.split(' ');
export const LOOSE_SEVERITY_KEYS = 'level risklevel risk impact'.split(' ');
export const PATH_KEYS = wordSet('file files filepath filename path absolutefilepath location locations uri');
export const LINE_KEYS = wordSet('line lines linenumber linestart startline start linerange');
export const END_LINE_KEYS = wordSet('lineend endline end');
export const SYMBOL_KEYS = wordSet('symbol function method class');

export const FILE_EXTENSIONS =
  wordSet(`ts tsx js jsx mjs cjs py rb go rs java kt kts swift c h cc cpp hpp cs php scala ex exs
  erl dart lua pl pm sh bash zsh ps1 sql graphql proto vue svelte astro html css scss json jsonc yaml yml toml xml ini
  env md mdx tf gradle prisma sol zig`);
