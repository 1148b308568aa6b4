import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { editorPackage } from '../../../scripts/editor/install.mjs';
import { startServer } from '../../../scripts/editor/server.mjs';
import { PACKAGED } from './setup.mjs';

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

export async function launchBrowser() {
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

function newProfile(settings) {
  const profile = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'crosscheck-profile-')));
  fs.cpSync(path.join(PACKAGED, 'extensions'), path.join(profile, 'extensions'), { recursive: true });
  for (const scope of ['User', 'Machine']) {
    fs.mkdirSync(path.join(profile, 'data', scope), { recursive: true });
    fs.writeFileSync(path.join(profile, 'data', scope, 'settings.json'), JSON.stringify({ ...SETTINGS, ...settings }));
  }
  return profile;
}

/** What makes the workbench call the `run` of a module inside the extension host. */
function payloadOf(host, hostModule) {
  const [extension] = JSON.parse(fs.readFileSync(path.join(PACKAGED, 'extensions/extensions.json'), 'utf8'));
  const paths = { extensionDevelopmentPath: extension.location.path, extensionTestsPath: hostModule };
  return JSON.stringify(Object.entries(paths).map(([key, file]) => [key, `vscode-remote://${host}${file}`]));
}

/**
 * Opens a folder, or a `.code-workspace` file, in a real VS Code that has the packaged extension. Its PATH is empty
 * unless `env` gives one, so that no real agent can be started.
 */
export async function startSession(opened, { settings = {}, env = {}, trusted = true, hostModule } = {}) {
  const profile = newProfile(settings);
  let server, browser;
  async function close() {
    await browser?.close();
    await server?.stop();
    fs.rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }

  try {
    server = await startServer(profile, {
      args: ['--force-disable-user-env', ...(trusted ? ['--disable-workspace-trust'] : [])],
      env: { PATH: '', HOME: profile, ...env },
    });
    browser = await launchBrowser();
    const page = await browser.newPage({
      viewport: { width: 1440, height: 900 },
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    page.setDefaultTimeout(60_000);
    const kind = opened.endsWith('.code-workspace') ? 'workspace' : 'folder';
    const payload = hostModule && { payload: payloadOf(server.host, hostModule) };
    await page.goto(server.addressOf({ [kind]: opened, ...payload }));
    await page.locator('.monaco-workbench .statusbar-item').first().waitFor();
    return { page, close };
  } catch (error) {
    await close();
    throw error;
  }
}
