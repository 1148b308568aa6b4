// Runs inside the extension host, for editor.mjs.
const fs = require('node:fs');
const path = require('node:path');
const { monitorEventLoopDelay } = require('node:perf_hooks');
const { setTimeout: sleep } = require('node:timers/promises');
const vscode = require('vscode');

/** Long enough for the editor's own start-up, or for its drawing, to end. */
const REST_MS = 4000;

exports.run = async () => {
  const { STAGED, RESULTS } = process.env;
  const root = vscode.workspace.workspaceFolders[0].uri.fsPath;
  const execute = (name) => vscode.commands.executeCommand(`crosscheck.${name}`);
  await sleep(REST_MS);

  const started = performance.now();
  await vscode.extensions.getExtension('crosscheck.agent-crosscheck').activate();
  const activationMs = performance.now() - started;
  await execute('showConflicts');

  const edited = fs.readFileSync(path.join(STAGED, 'out/developer.json'), 'utf8').replace('5000', '4999');
  const delay = monitorEventLoopDelay({ resolution: 1 });
  delay.enable();
  for (const name of fs.readdirSync(STAGED)) fs.renameSync(path.join(STAGED, name), path.join(root, name));
  await execute('checkWorkspace');
  await execute('openReport');
  await sleep(REST_MS);
  await fs.promises.writeFile(path.join(root, 'out/developer.json'), edited);
  await execute('checkWorkspace');
  await sleep(REST_MS);
  delay.disable();

  fs.writeFileSync(`${RESULTS}.part`, JSON.stringify({ activationMs, longestBlockMs: delay.max / 1e6 }));
  fs.renameSync(`${RESULTS}.part`, RESULTS);
  // Returning would end the extension host before the count of findings has been read off the status bar.
  await new Promise(() => {});
};
