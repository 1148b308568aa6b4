import path from 'node:path';
import { onTestFinished } from 'vitest';
import { startSession } from './session.mjs';
import { OUTPUT } from './setup.mjs';
import { workbenchOf } from './workbench';

/** An editor, as `startSession` opens it, that closes when the test ends. A failed test leaves a screenshot in test/output. */
export async function openEditor(opened, options = {}) {
  const { page, close } = await startSession(opened, options);
  const screenshot = (name) => page.screenshot({ path: path.join(OUTPUT, `${name}.png`) });
  onTestFinished(close);
  onTestFinished(async ({ task }) => {
    if (task.result?.state === 'fail') await screenshot(`failed-${task.name.replace(/\W+/g, '-').slice(0, 80)}`);
  });
  return { page, screenshot, ...workbenchOf(page) };
}
