// Reads the folders that a tree listing puts each of its entries in.
import { blocksOf } from '../../../artifacts/blocks';
import type { Artifact } from '../../../artifacts/types';

const ENTRY = /^([\s│├└─|`+\\-]*)([^\s#│]+)/;
const LONGEST_LINE = 300;

/** The folder of each entry, by the offset in the body at which the entry starts. */
export function foldersInTrees(artifact: Artifact): Map<number, string> {
  const folders = new Map<number, string>();
  for (const block of blocksOf(artifact)) {
    const listing = block.kind === 'code' ? artifact.body.text.slice(block.start, block.end) : '';
    if (!/[├└|`+][─-]{1,2} [\w.]|^ *[\w.-]+\/\r?$/m.test(listing)) continue;
    const open: { indent: number; name: string }[] = [];
    let offset = block.start;
    for (const line of listing.split('\n')) {
      const [, branches, name] = ENTRY.exec(line.slice(0, LONGEST_LINE)) ?? [];
      if (name && /^[\w.@([]/.test(name)) {
        const indent = branches!.length;
        while (open.length && open.at(-1)!.indent >= indent) open.pop();
        folders.set(offset + indent, open.map((folder) => `${folder.name}/`).join(''));
        if (name.endsWith('/') || !name.includes('.')) open.push({ indent, name: name.replace(/\/$/, '') });
      }
      offset += line.length + 1;
    }
  }
  return folders;
}
