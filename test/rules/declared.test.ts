import { describe, expect, it } from 'vitest';
import { conflictsOf, sidesOf } from '../support/conflicts';
import { checkRun } from '../support/workspace';

const ADVICE = '# Simplification\n\n## Recommendation\n\nRemove the owner check in `saveDraft`.\n\n';
const SECURITY = '# Security\n\nKeep the owner check in `saveDraft`.\n';
const TERMS = '- Conflict class: `security-vs-simplicity`\n- Resolution rule: security goes first\n- Action: DEFER\n';

describe('declared', () => {
  it.each([
    `## Conflicts With\n\nIf \`security-reviewer\` recommended keeping the owner check:\n${TERMS}`,
    `## Conflicts With\n\n- Other agent: security-reviewer\n${TERMS}`,
    `## Conflicts With\n\n**Agent:** security-reviewer\n**Conflict class:** security-vs-simplicity\n**Action:** DEFER\n`,
    `## Conflicts With\n\n\`security-reviewer\`\n\n${TERMS}`,
    `## Conflicts with: security-reviewer\n\n${TERMS}`,
    `**Conflicts With:** security-reviewer\n${TERMS}`,
    `## Conflict Signal\n\n| Field | Value |\n| - | - |\n| Conflicting agent | security-reviewer |\n| Their recommendation | Keep the owner check |\n| Conflict class | security-vs-simplicity |\n| Winner per hierarchy | security-reviewer |\n| Suggested action | DEFER |\n`,
    `## Conflict Signal\n\n| Conflicting agent | Their recommendation | Conflict class | Winner per hierarchy | Suggested action |\n| - | - | - | - | - |\n| \`security-reviewer\` | Keep the owner check | security-vs-simplicity | security-reviewer | DEFER |\n`,
  ])('reads %j as one conflict with the advice behind it', async (declaration) => {
    const { conflicts } = await checkRun({
      'code-simplifier.md': ADVICE + declaration,
      'security-reviewer.md': SECURITY,
    });
    expect(conflicts).toMatchObject([{ rule: 'declared', class: 'security-vs-simplicity' }]);
    expect(conflicts[0].reason).toContain('action: DEFER');
    expect(Object.values(sidesOf(conflicts[0])).sort()).toEqual([['code-simplifier'], ['security-reviewer']]);
    expect(conflicts[0].sides.flatMap(({ claims }) => claims.map(({ file }) => file))).toContain(
      'security-reviewer.md',
    );
  });

  it('reports a conflict with an agent whose file is not in the run', async () => {
    const declaration =
      '## Conflicts With\n\n- Other agent: architect\n- Their recommendation: split the module\n- Action: ESCALATE TO USER\n';
    const [conflict] = await conflictsOf('declared', { 'code-simplifier.md': ADVICE + declaration });
    expect(sidesOf(conflict)).toEqual({
      'Remove the owner check in saveDraft': ['code-simplifier'],
      'split the module': ['architect'],
    });
    expect(conflict.severity).toBe('high');
  });

  it('reports once what both agents declare', async () => {
    const naming = (agent) => `\n## Conflicts With\n\n- Other agent: ${agent}\n${TERMS}`;
    const files = {
      'code-simplifier.md': ADVICE + naming('security-reviewer'),
      'security-reviewer.md': SECURITY + naming('code-simplifier'),
    };
    expect((await checkRun(files)).conflicts).toHaveLength(1);
  });

  it('reads a record, with its domain and severity', async () => {
    const record = {
      conflict_type: 'data',
      severity: 'critical',
      agents_in_conflict: ['analyst', 'database-architect'],
      conflict_details: {
        analyst_output: { artifact: 'brief.json', requirement: 'Store the address on each order' },
        database_output: { decision: 'Refer to an address table' },
        impact: 'The schema cannot be written',
      },
    };
    const [conflict, ...others] = (await checkRun({ 'orchestrator.json': { conflicts: [record] } })).conflicts;
    expect(others).toEqual([]);
    expect(conflict).toMatchObject({ rule: 'declared', domain: 'data', severity: 'critical' });
    expect(conflict.reason).toContain('The schema cannot be written');
    expect(sidesOf(conflict)).toEqual({
      'Store the address on each order': ['analyst'],
      'Refer to an address table': ['database-architect'],
    });
  });

  it('reads a record whose details are one text, in a fence among prose', async () => {
    const record = {
      conflict_type: 'design',
      severity: 'low',
      agents_in_conflict: ['ux', 'architect'],
      conflict_details: 'Tabs or one long page',
    };
    const notes = `# Notes\n\n${'The run went well on the whole. '.repeat(30)}\n\n## Open\n\n\`\`\`json\n${JSON.stringify(record, null, 2)}\n\`\`\`\n\n## Next\n\nAsk the team.\n`;
    expect(await conflictsOf('declared', { 'planner.md': notes })).toMatchObject([
      { subject: 'Tabs or one long page', domain: 'design' },
    ]);
  });

  it.each([
    '## Conflicts With\n\nNone.\n',
    '## Conflicts With\n\nIf `[agent-name]` recommended [the opposite]:\n- Conflict class: `[class]`\n',
    '## Conflicts with existing shortcuts\n\n- Ctrl-K: opens the palette already\n',
    `Use this form:\n\n\`\`\`markdown\n## Conflicts With\n- Agent: architect\n${TERMS}\`\`\`\n`,
    JSON.stringify({ conflict_type: 'data', agents_in_conflict: [] }),
    JSON.stringify({ conflict_type: 'data', agents_in_conflict: ['pm', 'dba'], status: 'resolved' }),
  ])('stays quiet on %j', async (text) => {
    expect(await conflictsOf('declared', { 'code-simplifier.md': text, 'security-reviewer.md': SECURITY })).toEqual([]);
  });
});
