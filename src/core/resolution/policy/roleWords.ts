// The words in an agent's or a document's name that stand for a role. The first entry that matches holds.
import type { Role } from '../settings';

export const AGENT_NAMES: [Role, RegExp][] = [
  ['security', /\b(?:security|secure|appsec|infosec|secops|pentest(?:er)?|threat|vulnerability|privacy)\b/],
  [
    'database-architect',
    /\b(?:(?:database|db|data) (?:architect|engineer|expert|designer|modell?er)|dba)\b|^database$/,
  ],
  ['ux-expert', /\b(?:ux|usability|(?:ui|product|interaction) designer)\b|^(?:designer|ui)$/],
  ['architect', /\barchitect(?:ure|ural)?\b|^planner$/],
  ['contract-reviewer', /\bcontracts? (?:review(?:er)?|checker|guardian|validator)\b/],
  ['simplifier', /\b(?:simplif(?:y|ier|ication)|simplicity)\b/],
  ['refactorer', /\brefactor(?:er|ing)?\b/],
  ['performance', /\b(?:performance|perf|optimi[sz]er)\b/],
  ['auditor', /\bauditor\b/],
  ['tdd', /\btdd\b|\btest (?:driven|first)\b/],
  ['build-fixer', /\bbuild (?:error )?(?:fix(?:er)?|resolver)\b/],
  ['e2e', /\be2e\b|\bend to end\b/],
  ['product-manager', /\bproduct (?:manager|owner)\b|\bpm\b|^(?:product|po)$/],
  [
    'specialist-reviewer',
    /\b(?:python|go|golang|rust|java|kotlin|swift|ruby|rails|php|csharp|cpp|typescript|javascript|react|vue|django|sql|database|api|frontend|backend|accessibility|a11y|concurrency) (?:code )?review(?:er)?\b/,
  ],
  ['code-reviewer', /\bcode (?:review(?:er)?|quality)\b|\breviewer\b|^(?:quality|correctness|maintainability|style)$/],
  ['developer', /\b(?:developer|dev|engineer|implementer|coder|programmer)\b/],
];

export const DOCUMENT_NAMES: [Role, RegExp][] = [
  ['ux-expert', /\b(?:front ?end|ui) (?:design )?spec(?:ification)?\b|\bwireframes?\b/],
  ['database-architect', /\bdata ?model\b|\b(?:database|db) (?:schema|design)\b|\berd\b/],
  [
    'architect',
    /\b(?:system|technical|tech) (?:design|spec(?:ification)?)\b|^(?:implementation |project )?plan$|^design$/,
  ],
  ['product-manager', /\b(?:prd|requirements?)\b|^(?:product |feature |functional )?spec(?:ification)?$/],
];

/** For sentences: "The architect decides". */
export const ROLE_TITLES: Record<Role, string> = {
  security: 'security reviewer',
  auditor: 'auditor',
  architect: 'architect',
  'database-architect': 'database architect',
  'contract-reviewer': 'contract reviewer',
  'specialist-reviewer': 'specialist code reviewer',
  'code-reviewer': 'code reviewer',
  simplifier: 'simplifier',
  refactorer: 'refactorer',
  performance: 'performance analyst',
  tdd: 'TDD guide',
  'build-fixer': 'build fixer',
  e2e: 'end-to-end tester',
  'product-manager': 'product manager',
  'ux-expert': 'UX expert',
  developer: 'developer',
};
