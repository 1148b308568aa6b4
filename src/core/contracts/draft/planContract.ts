import { isRecord } from '../../artifacts/dataPath';
import { withListItem } from '../../config/editConfig';
import { CONFIG_FILE } from '../../config/types';
import { UserError } from '../../errors';
import type { Project } from '../../workspace/project';
import { draftOf, META_SCHEMAS } from '../schema/drafts';
import type { ContractTerms } from '../settings';

/** A file to write; `before` is absent for a new one. */
export interface PlannedFile {
  file: string;
  before?: string;
  after: string;
}

/** What to write so that the terms hold for these globs: the schema as a new file, then `crosscheck.yaml`. */
export function planContract(name: string, globs: string[], terms: ContractTerms, project: Project): PlannedFile[] {
  const before = project.text(CONFIG_FILE);
  if (typeof before === 'object') throw new UserError(`${CONFIG_FILE} cannot be changed. ${before.message}.`);
  const configWith = (own: ContractTerms): PlannedFile => {
    const entry = { files: globs.length === 1 ? globs[0] : globs, ...own };
    return { file: CONFIG_FILE, before, after: withListItem(before, 'contracts', entry) };
  };
  if (!isRecord(terms.schema)) return [configWith(terms)];

  const file = freeFileFor(name, project);
  const schema = { $schema: `${META_SCHEMAS[draftOf(terms.schema, file)]}#`, ...terms.schema };
  return [{ file, after: `${JSON.stringify(schema, null, 2)}\n` }, configWith({ ...terms, schema: file })];
}

function freeFileFor(name: string, { host }: Project): string {
  const words = name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['output'];
  const stem = words.slice(0, 6).join('-').slice(0, 60);
  for (let serial = 1; ; serial++) {
    const file = `schemas/${stem}${serial > 1 ? `-${serial}` : ''}.schema.json`;
    if (!host.files.kindOf(file)) return file;
  }
}
