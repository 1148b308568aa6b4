import fs from 'node:fs';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { editorPackage } from '../../../scripts/editor/install.mjs';
import { startServer } from '../../../scripts/editor/server.mjs';
import { folderWith, writeFiles } from '../../support/workspace';
import { OUTPUT, PACKAGED } from './setup.mjs';
import { workbenchOf } from './workbench';

const SETTINGS = {
  'files.autoSave': 'off',
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.reduceMotion': 'on',
  'window.dialogStyle': 'custom',
  'editor.minimap.enabled': false,
  'git.enabled': false,
  'json.schemaDownload.enable': false,
  'security.workspace.trust.startupPrompt': 'never',
};

async function launchBrowser() {
  const hasPackagedBrowser = process.platform === 'linux' && process.arch === 'x64';
  const packaged = editorPackage('@sparticuz/chromium');
  const executablePath =
    process.env.CHROMIUM ?? (hasPackagedBrowser ? await (packaged.default ?? packaged).executablePath() : undefined);
  const options = {
    ...(executablePath ? { executablePath } : { channel: 'chrome' }),
    // No name but localhost resolves, so the editor's page can reach nothing else.
    args: ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost'],
  };
  // Now and then Chromium crashes as it starts, before anything of ours has run.
  const launch = () => editorPackage('playwright-core').chromium.launch(options);
  return launch().catch(launch).catch(launch);
}

/**
 * Opens a folder, or a `.code-workspace` file, in a real VS Code that has the packaged extension. It closes when the
 * test ends, leaving a screenshot in test/output if the test failed. Its PATH is empty unless `env` gives one, so that no
 * real agent can be started. `payload` maps the workbench's development options to paths.
 */
export async function openEditor(opened, { settings = {}, env = {}, trusted = true, payload = {} } = {}) {
  const profile = folderWith();
  const allSettings = { ...SETTINGS, ...settings };
  writeFiles(profile, { 'data/User/settings.json': allSettings, 'data/Machine/settings.json': allSettings });
  fs.cpSync(path.join(PACKAGED, 'extensions'), path.join(profile, 'extensions'), { recursive: true });

  const server = await startServer(profile, {
    args: ['--force-disable-user-env', ...(trusted ? ['--disable-workspace-trust'] : [])],
    env: { PATH: '', HOME: profile, ...env },
  });
  onTestFinished(() => server.stop());
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());

  const page = await browser.newPage({
    viewport: { width: 1440, height: 900 },
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  page.setDefaultTimeout(60_000);
  const screenshot = (name) => page.screenshot({ path: path.join(OUTPUT, `${name}.png`) });
  onTestFinished(async ({ task }) => {
    if (task.result?.state === 'fail') await screenshot(`failed-${task.name.replace(/\W+/g, '-').slice(0, 80)}`);
  });

  const remotePayload = Object.entries(payload).map(([key, file]) => [key, `vscode-remote://${server.host}${file}`]);
  const kind = opened.endsWith('.code-workspace') ? 'workspace' : 'folder';
  await page.goto(server.addressOf({ [kind]: opened, payload: JSON.stringify(remotePayload) }));
  await page.locator('.explorer-folders-view').waitFor({ state: 'attached' });
  return { page, screenshot, ...workbenchOf(page) };
}
