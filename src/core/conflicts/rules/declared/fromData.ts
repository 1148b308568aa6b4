// A record with `conflict_type`, `severity`, `agents_in_conflict` and `conflict_details`.
import { blocksOf } from '../../../artifacts/blocks';
import { readJsonValue } from '../../../artifacts/json';
import type { Artifact, DataEntry, DataNode, StringNode } from '../../../artifacts/types';
import { frameOf } from '../../../claims/standing';
import { DEFAULT_LIMITS } from '../../../config/types';
import { keyOf } from '../../reviews/keys';
import type { Declaration } from './types';

const POSITION_KEYS =
  'position decision recommendation requirement implementation design proposal claim statement value violation concern'.split(
    ' ',
  );

const entriesOf = (node: DataNode | undefined): DataEntry[] => (node?.kind === 'object' ? node.entries : []);
const isText = (node: DataNode | undefined): node is StringNode => node?.kind === 'string' && node.value.trim() !== '';

function fieldOf(node: DataNode | undefined, name: string): DataNode | undefined {
  return entriesOf(node).find(({ key }) => keyOf(key) === name)?.value;
}

function textOf(node: DataNode | undefined, name: string): string | undefined {
  const field = fieldOf(node, name);
  return isText(field) ? field.value : undefined;
}

/** The details are filed under the agent's name or the start of it: `security_output` for `security-architect`. */
function detailsOf(agent: string, details: DataNode | undefined): DataNode | undefined {
  const name = keyOf(agent);
  if (details?.kind === 'array') return details.items.find((item) => keyOf(textOf(item, 'agent') ?? '') === name);
  const owners = entriesOf(details).map(({ key, value }) => ({
    owner: keyOf(key).replace(/(?:output|position|says|view)$/, ''),
    value,
  }));
  return (owners.find(({ owner }) => owner === name) ?? owners.find(({ owner }) => owner && name.startsWith(owner)))
    ?.value;
}

function positionOf(details: DataNode | undefined): StringNode | undefined {
  const others = entriesOf(details).filter(({ key }) => !/^(?:artifact|file|agent|severity)/i.test(key));
  return [details, ...POSITION_KEYS.map((key) => fieldOf(details, key)), ...others.map(({ value }) => value)].find(
    isText,
  );
}

function declarationOf(artifact: Artifact, record: DataNode, agents: StringNode[]): Declaration {
  const details = fieldOf(record, 'conflictdetails');
  const parties = agents.map((agent) => {
    const position = positionOf(detailsOf(agent.value, details));
    const { start, end } = position ?? agent;
    const evidence = { artifact, span: { start, end }, statement: { start, end }, form: 'record' as const };
    return { agent: agent.value, position: position?.value, evidence };
  });
  return {
    subject:
      [record, details].flatMap((node) => ['subject', 'topic', 'title'].flatMap((key) => textOf(node, key) ?? []))[0] ??
      textOf(record, 'conflictdetails'),
    parties,
    terms: {
      type: textOf(record, 'conflicttype'),
      severity: textOf(record, 'severity'),
      class: textOf(record, 'conflictclass'),
      impact: textOf(details, 'impact'),
      action: textOf(record, 'suggestedaction') ?? textOf(record, 'escalation'),
    },
  };
}

function declarationsIn(artifact: Artifact, node: DataNode): Declaration[] {
  const agents = fieldOf(node, 'agentsinconflict');
  if (agents?.kind === 'array') {
    const isSettled = /^(?:resolved|closed|dismissed)$/i.test(textOf(node, 'status') ?? '');
    return isSettled ? [] : [declarationOf(artifact, node, agents.items.filter(isText))];
  }
  const children = node.kind === 'array' ? node.items : entriesOf(node).map(({ value }) => value);
  return children.flatMap((child) => declarationsIn(artifact, child));
}

/** The records in an artifact's data, or in the JSON blocks of its prose. */
export function dataDeclarations(artifact: Artifact): Declaration[] {
  const { data, body } = artifact;
  const fenced = blocksOf(artifact)
    .filter((block) => block.kind === 'code' && block.language.startsWith('json') && !block.quoted)
    .filter(({ headings }) => (frameOf(headings.at(-1)?.title) ?? 'held') === 'held')
    .map((block) => readJsonValue(body.text, block, DEFAULT_LIMITS.nesting).data);
  return [data, ...fenced].flatMap((found) => (found ? declarationsIn(artifact, found.tree()) : []));
}
