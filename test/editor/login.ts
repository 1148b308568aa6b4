// The smallest run that holds a conflict, for the tests of the editor.

export const SPEC = 'specs/001-login/spec.md';
export const PLAN = 'specs/001-login/plan.md';
export const MESSAGE = 'Session lifetime: plan says 2 hours, spec says 30 minutes';

export const specSaying = (lifetime) => `# Sign-in\n\n## Requirements\n\n- Sessions expire after ${lifetime}.\n`;
export const planSaying = (lifetime) => `# Plan\n\n## Settings\n\n- Session lifetime: ${lifetime}\n`;

export const conflictIn = (folder) => ({
  [`${folder}/spec.md`]: specSaying('30 minutes'),
  [`${folder}/plan.md`]: planSaying('2 hours'),
});
export const LOGIN = conflictIn('specs/001-login');
