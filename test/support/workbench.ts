// What the workbench tests share. The tests of one file run in order, in one window.
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { fromRoot } from '../../scripts/paths';
import { Driver } from '../../scripts/workbench/driver';

const SCREENSHOTS = fromRoot('.cache/screenshots');

export let driver, page, panel;
/** What the panel's content security policy blocked. */
export const violations = [];

export function useWorkbench(files, restricted) {
  beforeAll(async () => {
    driver = await Driver.open(files(), restricted);
    ({ page, panel } = driver);
    page.on('console', (message) => {
      if (/Content Security Policy/.test(message.text()) && /webview/.test(message.location().url))
        violations.push(message.text());
    });
    mkdirSync(SCREENSHOTS, { recursive: true });
  });
  afterEach(({ task }) => capture(task.name));
  afterAll(() => driver?.close());
}

export const capture = (name) =>
  page.screenshot({ animations: 'disabled', path: join(SCREENSHOTS, `${name.replace(/\W+/g, '-').slice(0, 40)}.png`) });
export const textOf = (locator) => expect.poll(async () => (await locator.allInnerTexts()).join('\n'));
export const notifications = () => page.locator('.notification-list-item');
export const heading = (name) => panel.getByRole('heading', { name, exact: true }).waitFor();
export const press = (name) => panel.getByRole('button', { name, exact: true }).first().click();

/** Diagnoses a file that is not on show, and waits for the last verdict: a slow machine shows the first ones sooner. */
export async function diagnoseFully(name) {
  await driver.rightClickFile(name, 'Diagnose Time Series');
  await heading(name);
  await textOf(panel.locator('.summary')).toMatch(/^\d+ series/);
}

export async function choose(field, option) {
  await panel.getByRole('combobox', { name: field }).click();
  await panel.getByRole('option', { name: option, exact: true }).click();
}

export const clipboard = () => expect.poll(() => page.evaluate(() => navigator.clipboard.readText()));

export async function enter(field, text) {
  await panel.getByRole('textbox', { name: field, exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

export async function saveAs(name) {
  await expect.poll(() => page.locator('.quick-input-box input').inputValue()).toContain(name);
  await page.getByRole('button', { name: 'OK' }).click();
  await textOf(notifications()).toContain(`Saved ${name}`);
  await driver.runCommand('Notifications: Clear All Notifications');
  return readFileSync(join(driver.folder, name));
}

/** For each chart, how many pixels have the colour of its first trace. */
const tracePixels = () =>
  panel.locator('canvas').evaluateAll((canvases) =>
    canvases.map((canvas) => {
      const probe = new OffscreenCanvas(1, 1).getContext('2d');
      probe.fillStyle = getComputedStyle(canvas).getPropertyValue('--vscode-charts-blue');
      probe.fillRect(0, 0, 1, 1);
      const colour = probe.getImageData(0, 0, 1, 1).data;
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      const matches = (at) => data[at + 3] > 100 && [0, 1, 2].every((i) => Math.abs(data[at + i] - colour[i]) < 8);
      return data.filter((_, at) => at % 4 === 0 && matches(at)).length;
    }),
  );
export const expectCharts = (count) =>
  expect.poll(async () => (await tracePixels()).filter((n) => n > 100).length).toBe(count);
