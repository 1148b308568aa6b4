// Where the well-known tools leave their agents' files.

export interface Layout {
  name: string;
  /** Matches a file's path. The group `folder` is the run's folder; `label` tells runs of one folder apart. */
  pattern: RegExp;
  /** Unrelated work piles up in the folder, to be split by the files' names. */
  gathers?: boolean;
  /** Tells the layout from an ordinary folder of the same name, by the names of all files in it. */
  confirm?: (names: string[]) => boolean;
}

const SOURCE_FILE = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|py|rb|erb|php|java|kt|go|rs|cs|swift|dart|exs?)$/i;

const at = (folder: string, rest: string): RegExp => new RegExp(`^(?<folder>(?:.*?/)??${folder})/${rest}$`, 'is');
const FILE = '[^/]+';
const SPEC_KIT_FILE = /^(?:spec|plan|tasks|research|data-model|requirements|design)\.md$/i;
const BMAD_DOCUMENT = '(?:prd|(?:ui-|front-end-|fullstack-)?architecture|front-end-spec|(?:project-)?brief)\\.md';

/** The first that matches a file takes it. */
export const LAYOUTS: Layout[] = [
  { name: 'crosscheck', pattern: at('\\.crosscheck/runs/[^/]+', FILE) },
  { name: 'claude', pattern: at('\\.claude/context/runtime/runs/[^/]+/artifacts', '.+') },
  { name: 'claude', pattern: at('\\.claude/context/artifacts', '.+'), gathers: true },
  { name: 'full-review', pattern: at('\\.full-review', `(?!state\\.json)${FILE}`) },
  {
    name: 'reviews',
    pattern: at('\\.?reviews', '.+'),
    gathers: true,
    confirm: (names) => !names.some((name) => SOURCE_FILE.test(name)),
  },
  { name: 'kiro', pattern: at('\\.kiro/specs/[^/]+', `(?!spec\\.json|\\.)${FILE}`) },
  {
    name: 'spec-kit',
    pattern: at('specs/[^/]+', `(?:contracts/.+|${FILE})`),
    confirm: (names) => names.some((name) => SPEC_KIT_FILE.test(name)),
  },
  { name: 'gsd', pattern: at('\\.planning/research', FILE) },
  { name: 'bmad', pattern: at('_bmad-output/planning-artifacts', `(?:(?:prd|architecture|epics|ux[^/]*)/)?${FILE}`) },
  {
    name: 'bmad',
    pattern: at('docs', BMAD_DOCUMENT),
    confirm: (names) =>
      names.some((name) => /^prd\.md$/i.test(name)) &&
      names.some((name) => /(?:architecture|front-end-spec)\.md$/i.test(name)),
  },
  { name: 'metagpt', pattern: at('docs', '(?:prds?|system_designs?|tasks?)/(?<label>\\d{8,})\\.json') },
];
