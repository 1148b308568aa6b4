// The baseline for a cold check: read every file, and parse it with markdown-it.
import fs from 'node:fs';
import path from 'node:path';
import MarkdownIt from 'markdown-it';

const parser = new MarkdownIt();
for (const entry of fs.readdirSync(process.argv[2], { recursive: true, withFileTypes: true })) {
  if (entry.isFile()) parser.parse(fs.readFileSync(path.join(entry.parentPath, entry.name), 'utf8'), {});
}
