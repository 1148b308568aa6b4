import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startSession } from '../test/editor/harness/session.mjs';
import { setup } from '../test/editor/harness/setup.mjs';

const FILES = 25;
const FINDINGS_OF_EACH_KIND = 2500;
const PATIENCE_MS = 180_000;

/** One run, the hardest case: two agents who differ on 2,500 fields, and 2,500 broken terms of a contract. */
function writeRun(folder) {
  const write = (name, value) => fs.writeFileSync(path.join(folder, name), JSON.stringify(value, null, 2));
  const numbers = Array.from({ length: FINDINGS_OF_EACH_KIND }, (_, index) => index);
  const settingsOf = (offset) =>
    Object.fromEntries(numbers.map((index) => [`service${index}`, { host: `h${index}`, port: index + offset }]));
  fs.mkdirSync(folder, { recursive: true });
  write('architect.json', settingsOf(1000));
  write('developer.json', settingsOf(5000));
  for (let file = 0; file < FILES; file++)
    write(`qa${file}.json`, { risks: Array(FINDINGS_OF_EACH_KIND / FILES).fill(0) });
}

/** Activation, and the extension host's longest block while the findings reach the tree and the report and one is edited. */
export async function measureEditor() {
  setup();
  const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'crosscheck-')));
  const [workspace, staged, results] = ['workspace', 'staged', 'results.json'].map((name) => path.join(scratch, name));
  fs.mkdirSync(workspace);
  writeRun(path.join(staged, 'out'));
  const contract = { files: 'out/qa*.json', schema: { properties: { risks: { items: { type: 'string' } } } } };
  fs.writeFileSync(path.join(staged, 'crosscheck.yaml'), JSON.stringify({ runs: ['out'], contracts: [contract] }));

  const { page, close } = await startSession(workspace, {
    hostModule: path.join(import.meta.dirname, 'editorHost.cjs'),
    env: { STAGED: staged, RESULTS: results },
  });
  try {
    const deadline = Date.now() + PATIENCE_MS;
    while (!fs.existsSync(results)) {
      if (Date.now() > deadline) throw new Error('The editor reported no measurement.');
      await sleep(500);
    }
    const status = await page.locator('.statusbar-item[id$="crosscheck.status"]').innerText();
    const findings = status.match(/\d[\d,]*/g).reduce((sum, amount) => sum + Number(amount.replaceAll(',', '')), 0);
    return { ...JSON.parse(fs.readFileSync(results, 'utf8')), findings };
  } finally {
    await close();
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}
