// What the page shows is what was asked for, however quickly the user types, clicks and cancels.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Random } from '../../src/core/numerics/random';
import { driftingWalk } from '../../scripts/validation/processes';
import { csv, MACRO } from '../support/data';
import {
  capture,
  choose,
  clipboard,
  diagnoseFully,
  driver,
  enter,
  heading,
  notifications,
  page,
  panel,
  press,
  saveAs,
  textOf,
  useWorkbench,
} from '../support/workbench';

useWorkbench(() => {
  const random = new Random(1);
  return {
    'macrodata.csv': readFileSync(MACRO),
    'other.csv': csv({ a: driftingWalk(random, 100), b: driftingWalk(random, 100) }),
  };
}, false);

const field = (name) => panel.getByRole('textbox', { name, exact: true });
const valueOf = (name) => expect.poll(() => field(name).inputValue());
const runsNamed = (title) => expect.poll(() => driver.sidebarRows.filter({ hasText: title }).count());

/** The next worker starts only once the returned function is called, so that nothing depends on the machine's speed. */
function holdWorkers() {
  const path = join(driver.installed, 'dist/worker.js');
  const [original, gate] = [readFileSync(path, 'utf8'), join(driver.installed, `gate-${Math.random()}`)];
  const wait = `while (!require('node:fs').existsSync(${JSON.stringify(gate)})) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);`;
  writeFileSync(path, original.replace('\n', `\n${wait}\n`));
  return () => (writeFileSync(path, original), writeFileSync(gate, ''));
}

/** Also ends the worker that holds the file. */
async function cancelAndHold() {
  await driver.runCommand('Time Series: Cancel Running Tests');
  return holdWorkers();
}

test('the recipes show at the default width', async () => {
  await diagnoseFully('macrodata.csv');
  await driver.showView('Time Series Diagnostics');
  expect(await panel.getByRole('cell', { name: 'log, difference' }).first().isVisible()).toBe(true);
});

test('a cancelled reading leaves the form and the page as they were', async () => {
  await panel.locator('.reading summary').click();
  const release = holdWorkers();
  await enter('Rows used', '2-100');
  await panel.locator('.computing').waitFor();
  await capture('computing');
  await panel.locator('.computing').getByRole('button', { name: 'Cancel' }).click();
  await valueOf('Rows used').toBe('');
  await textOf(panel.locator('.subtitle')).toMatch(/^203 rows/);
  release();
  await panel.locator('.reading summary').click();
});

test('a cancelled selection leaves the charts of the whole file', async () => {
  await page
    .locator('.view-line')
    .nth(5)
    .click({ position: { x: 20, y: 5 } });
  await page.keyboard.press('ControlOrMeta+Shift+Home');
  const release = holdWorkers();
  await driver.runCommand('Time Series: Diagnose Selected Rows');
  await panel.locator('.computing').getByRole('button', { name: 'Cancel' }).click();
  release();
  await press('infl');
  await textOf(panel.locator('.more figcaption')).toContain('Over 20 observations');
  await textOf(panel.locator('.subtitle')).toMatch(/^203 observations/);
});

test('a selection is named on the page and in the sidebar', async () => {
  await page
    .locator('.view-line')
    .nth(5)
    .click({ position: { x: 20, y: 5 } });
  await page.keyboard.press('ControlOrMeta+Shift+Home');
  await driver.runCommand('Time Series: Diagnose Selected Rows');
  await textOf(panel.locator('.selection')).toMatch(/^Lines 1-\d+ only/);
  await textOf(driver.sidebarRow('macrodata.csv')).toMatch(/Lines 1-\d+ only/);
  await capture('selection');
  await press('Use the whole file');
  await textOf(panel.locator('.subtitle')).toMatch(/^203 rows/);
  await textOf(panel.locator('.summary')).toMatch(/^9 series/);
});

test('a result that arrives takes no key from the field under the cursor', async () => {
  await panel.locator('.pairs').getByText('log_realgdp and log_realcons').dispatchEvent('click');
  await panel.getByText('Transformation and range').click();
  await field('From').pressSequentially('1970');
  await page.keyboard.press('Tab');
  await page.keyboard.type('20');
  await textOf(panel.locator('.subtitle')).toContain('1970 Q1 to 2009 Q3');
  await page.keyboard.type('00');
  await page.keyboard.press('Enter');
  await textOf(panel.locator('.subtitle')).toContain('1970 Q1 to 2000 Q4');
  await runsNamed('from 1970').toBe(1);
});

test('a double click starts one run, whose results leave the form alone too', async () => {
  await panel.getByRole('button', { name: 'Run All Tests' }).dblclick();
  await heading('All tests: log_realgdp and log_realcons');
  await field('From').fill('1965');
  await page.keyboard.press('Tab');
  await page.keyboard.type('1999', { delay: 150 });
  await page.keyboard.press('Enter');
  await panel.getByRole('button', { name: 'Export Table…' }).waitFor();
  await textOf(panel.locator('.subtitle')).toContain('1965 Q1 to 1999 Q4');
  await runsNamed('All tests').toBe(1);
});

test('two quick changes give one fit with both, and a cancelled one leaves the form', async () => {
  await driver.setTheme('Dark Modern');
  await driver.sidebarRow('infl').click();
  await heading('infl');
  await press('Run Test…');
  for (const label of ['Augmented Dickey-Fuller', 'Run']) await driver.pick(label);
  await heading('Augmented Dickey-Fuller: infl');
  let release = await cancelAndHold();
  await enter('Lags', '7');
  await choose('Deterministic terms', 'constant and linear trend');
  await capture('two changes');
  release();
  await textOf(panel.locator('tr.test')).toMatch(/constant and trend[^]*\s7\s+195$/);
  await runsNamed('Augmented Dickey-Fuller: infl').toBe(1);

  release = await cancelAndHold();
  await enter('Lags', '2');
  await panel.locator('.computing').getByRole('button', { name: 'Cancel' }).click();
  await valueOf('Lags').toBe('7');
  release();
});

test("Copy Command gives the page's level, not today's", async () => {
  mkdirSync(join(driver.folder, '.vscode'));
  writeFileSync(join(driver.folder, '.vscode/settings.json'), '{ "tsdiag.level": 0.01, "tsdiag.pairs": "none" }');
  await textOf(driver.sidebarRow('macrodata.csv')).not.toContain('pairs');
  await press('Copy Command');
  await clipboard().toMatch(/run adf .*--level=0\.05 /);
});

test('a report has the tests that were run, after the file was closed and changed', async () => {
  await driver.runCommand('View: Close All Editors');
  await diagnoseFully('other.csv');
  const lines = readFileSync(MACRO, 'utf8').trim().split('\n');
  writeFileSync(join(driver.folder, 'macrodata.csv'), lines.slice(0, -3).join('\n'));
  await driver.showView('Time Series Diagnostics');
  await textOf(driver.sidebarRow('Augmented Dickey-Fuller: infl')).toContain('outdated');
  await driver.rightClickFile('macrodata.csv', 'More Time Series');
  await driver.chooseInMenu('Export Report…');
  await driver.pick('Markdown');
  const report = String(await saveAs('macrodata-report.md'));
  expect(report).toMatch(
    /All tests: [^]*### Augmented Dickey-Fuller: infl\n\n200 observations.*run with level = 0\.05/,
  );
});

test('and one that cannot hold them says so', async () => {
  await driver.rightClickFile('macrodata.csv', 'More Time Series');
  await driver.chooseInMenu('Export Report…');
  await driver.pick('CSV');
  await expect.poll(() => page.locator('.quick-input-box input').inputValue()).toContain('macrodata-report.csv');
  await page.getByRole('button', { name: 'OK' }).click();
  await textOf(notifications()).toMatch(/leaves out what CSV has no place for: /);
});
