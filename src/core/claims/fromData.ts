import type { DataNode, DataPath, StringNode } from '../artifacts/types';
import { once } from '../collections';
import { sentenceStatements } from './fromProse';
import { newStatement, type Context } from './newStatement';
import type { Statement } from './types';

function stringStatements(node: StringNode, context: Context): Statement[] {
  const content = once(() => node.content());
  const statements = sentenceStatements('data', node.value, 0, context);
  let superseded = false;
  for (const statement of statements) {
    const offset = statement.start;
    statement.locate = ({ start, end }) => content().locate({ start: start + offset, end: end + offset });
    Object.assign(statement, statement.locate({ start: 0, end: statement.text.length }));
    // A note at the start of a string stands for all of it.
    superseded ||= offset === 0 && statement.text.startsWith('[Superseded');
    statement.superseded ||= superseded;
  }
  return statements;
}

/** A statement for each number and boolean, and for each sentence of each string. */
export function dataStatements(text: string, root: DataNode): Statement[] {
  const statements: Statement[] = [];
  const visit = (node: DataNode, path: DataPath, label?: string, record?: Statement['record']): void => {
    if (node.kind === 'object') {
      for (const { key, value } of node.entries) visit(value, [...path, key], key, node);
    } else if (node.kind === 'array') {
      node.items.forEach((item, index) => visit(item, [...path, index], label, record));
    } else if (node.kind !== 'null') {
      const context = { path, label, node, record, listItem: typeof path.at(-1) === 'number' };
      if (node.kind !== 'string')
        statements.push(newStatement('data', text.slice(node.start, node.end), node.start, context));
      else for (const statement of stringStatements(node, context)) statements.push(statement);
    }
  };
  visit(root, []);
  return statements;
}
