import { expect, vi } from 'vitest';

/** What a person can do and see in the editor. Each returns a Playwright locator or waits until it is done. */
export function workbenchOf(page) {
  const input = page.locator('.quick-input-widget .quick-input-box input');
  const pickerRow = (text) => page.locator('.quick-input-list .monaco-list-row', { hasText: text }).first();
  const treeRows = page.locator('.part.sidebar .customview-tree .monaco-list-row');

  /** The palette lists what existed when it opened, so it is opened again until it has the row. */
  async function quickOpen(query, rowText) {
    await vi.waitFor(
      async () => {
        if (await input.isVisible()) await page.keyboard.press('Escape');
        await page.keyboard.press('F1');
        await input.fill(query, { timeout: 3000 });
        await pickerRow(rowText).waitFor({ timeout: 3000 });
      },
      { timeout: 60_000 },
    );
    await pick(rowText);
  }

  /** A pointer left on one row would bring up a tooltip that covers the next. */
  async function pick(text) {
    await page.mouse.move(0, 0);
    await pickerRow(text).click();
    await page.mouse.move(0, 0);
  }

  return {
    /** Runs a command by its title in the palette, such as `Crosscheck: Open Report`. */
    command: (title) => quickOpen(`>${title}`, title),
    async openFile(name) {
      await quickOpen(name, name);
      await page.locator(`.editor-instance .monaco-editor.focused[data-uri$="${encodeURI(name)}"]`).waitFor();
    },
    /** Applies the first quick fix at the cursor, which must have this title. */
    async quickFix(title) {
      const first = page.locator('.action-widget .monaco-list-row.focused', { hasText: title });
      // The editor drops a request for fixes when a language's extension starts meanwhile.
      await vi.waitFor(
        async () => {
          if (!(await first.isVisible())) await page.keyboard.press('ControlOrMeta+Period');
          await first.waitFor({ timeout: 3000 });
        },
        { timeout: 60_000 },
      );
      await page.keyboard.press('Enter');
    },
    /** Chooses a row of the open picker. */
    pick,
    /** Answers the input box whose prompt or placeholder holds `question`. */
    async answer(question, text) {
      await expect.poll(() => input.getAttribute('aria-label')).toContain(question);
      await input.fill(text);
      await input.press('Enter');
    },
    /** Presses a button of a modal dialog or a notification. */
    press: (label) =>
      page.locator('.monaco-dialog-box, .notifications-toasts').getByRole('button', { name: label }).first().click(),
    notification: (text) => page.locator('.notification-list-item', { hasText: text }).first(),
    treeRow: (text) => treeRows.filter({ hasText: text }).first(),
    treeRows,
    statusBar: page.locator('.statusbar-item[id$="crosscheck.status"]'),
    /** The page of the extension's visible webview. */
    webview: page
      .locator('iframe.webview[src*="extensionId=crosscheck."]:visible')
      .contentFrame()
      .locator('#active-frame')
      .contentFrame(),
    /** The lines on screen in the active editor group. */
    async editorText() {
      const lines = await page.locator('.editor-group-container.active .view-line').allTextContents();
      return lines.join('\n').replaceAll('\u00a0', ' ');
    },
    clipboard: () => page.evaluate('navigator.clipboard.readText()'),
  };
}
