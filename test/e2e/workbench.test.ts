// The packaged extension in the real workbench, in an untrusted folder.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { driftingWalk } from '../../scripts/validation/processes';
import { fromRoot } from '../../scripts/paths';
import { Random } from '../../src/core/numerics/random';
import { csv, MACRO } from '../support/data';
import {
  capture,
  choose,
  diagnoseFully,
  driver,
  expectCharts,
  heading,
  notifications,
  page,
  panel,
  textOf,
  useWorkbench,
  violations,
} from '../support/workbench';

const MARKUP = '<img src=x> <b>bold</b>';

useWorkbench(() => {
  const random = new Random(1);
  const walks = (count, n) =>
    Object.fromEntries(Array.from({ length: count }, (_, i) => [`w${i}`, driftingWalk(random, n).map(Math.round)]));
  return {
    'macrodata.csv': readFileSync(MACRO),
    'NAMES.CSV': csv({ [MARKUP]: driftingWalk(random, 200), flat: new Float64Array(200) }),
    'long.csv': csv(walks(30, 150_000)),
    'flat.csv': csv(Object.fromEntries([...'abcd'].map((name) => [name, new Float64Array(30)]))),
    'words.csv': 'item,colour\nchair,green\n',
    'twice.csv': csv({
      date: Array.from({ length: 80 }, (_, t) => `${1980 + (t >> 1)}-01-01`),
      y: driftingWalk(random, 80),
    }),
    'book.xlsx': readFileSync(fromRoot('test/fixtures/input/book.xlsx')),
    'zstd.parquet': readFileSync(fromRoot('test/fixtures/input/zstd.parquet')),
    'notes.md': 'Not data.\n',
  };
}, true);

test('the empty sidebar welcomes, in Restricted Mode', async () => {
  await textOf(page.locator('.statusbar')).toContain('Restricted Mode');
  await driver.showView('Time Series Diagnostics');
  await textOf(page.locator('.welcome-view-content .monaco-button')).toBe('Diagnose a File\nOpen Sample');
});

test('other files have no menu entry', async () => {
  await driver.showView('Explorer');
  await page.getByRole('treeitem', { name: 'notes.md' }).click({ button: 'right' });
  await textOf(page.getByRole('menuitem')).toContain('Rename');
  await textOf(page.getByRole('menuitem')).not.toContain('Diagnose');
  await page.keyboard.press('Escape');
});

test('a right-click flags the sample and shows the overview', async () => {
  await diagnoseFully('macrodata.csv');
  await textOf(panel.getByRole('row', { name: /^log_realgdp Unit root/ })).toContain('Unit root');
  expect(await panel.locator('.sparkline polyline').count()).toBe(9);
  await expect.poll(() => page.locator('.squiggly-warning').count()).toBeGreaterThan(3);
  await textOf(page.locator('.codelens-decoration')).toMatch(/9\sseries/);
});

test('the Problems panel lists the flags', async () => {
  await page.locator('#status\\.problems').click();
  await textOf(page.locator('.markers-panel .monaco-list-row')).toMatch(/log_realgdp — (Probably a u|U)nit root/);
  await page.locator('#status\\.problems').click();
});

test('the hover says what to do and leads to the charts', async () => {
  await page.locator('.squiggly-warning').first().hover({ force: true });
  await textOf(page.locator('.monaco-hover')).toContain('What to do');
  await capture('hover');
  await page.locator('.monaco-hover').getByText('Show charts and evidence').click();
  await heading('realgdp');
});

test('the sidebar opens a series with its charts and tests', async () => {
  await driver.showView('Time Series Diagnostics');
  await textOf(driver.sidebarRow('log_realgdp')).toContain('Unit root');
  expect(await driver.sidebarRow('log_realgdp').locator('.codicon-warning').count()).toBe(1);
  await driver.sidebarRow('log_realgdp').click();
  await heading('log_realgdp');
  await expectCharts(5);
  await textOf(panel.locator('.advice')).toContain('Model its first differences');
  await textOf(panel.locator('.evidence').first()).toMatch(/Does it return to a straight trend\?\s+No sign/);
  // statsmodels gives −2.383 and 0.389 with 2 lags on 200 rows.
  await panel.getByText('Tests that did not decide').click();
  await panel.locator('.fold').getByRole('button', { name: 'Augmented Dickey-Fuller' }).click();
  await textOf(panel.locator('.details:visible')).toMatch(/p = 0\.389[^]*-2\.383, from 200 observations with 2 lags/);
});

test('the sidebar opens one test', async () => {
  await driver.sidebarRow('log_realgdp').locator('.monaco-tl-twistie').click();
  await driver.sidebarRow('KPSS').click();
  await textOf(panel.locator('.details:visible')).toMatch(/evidence that the series is not stationary \(p = 0\.013\)/);
});

test('charts follow the theme', async () => {
  await driver.setTheme('Dark Modern');
  await panel.locator('body.vscode-dark').waitFor();
  await expectCharts(5);
  await panel.locator('canvas').last().scrollIntoViewIfNeeded();
});

test('the overview leads to a pair', async () => {
  await panel.getByText('← macrodata.csv').click();
  await panel.locator('.pairs').getByText('log_realgdp and log_realcons').dispatchEvent('click');
  await heading('log_realgdp and log_realcons');
  await expectCharts(4);
});

test('an edit outdates everything until it is undone', async () => {
  await page
    .locator('.view-line')
    .nth(5)
    .click({ position: { x: 120, y: 5 } });
  await page.keyboard.type('1');
  await expect.poll(() => page.locator('.squiggly-warning').count()).toBe(0);
  await textOf(panel.locator('.banner')).toContain('has changed');
  await textOf(driver.sidebarRow('log_realgdp')).toContain('outdated');
  await capture('outdated');
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => page.locator('.squiggly-warning').count()).toBeGreaterThan(3);
  await textOf(panel.locator('.banner')).toBe('');
});

test('Run Test asks for method, column and options', async () => {
  await page
    .locator('.view-line')
    .nth(5)
    .click({ button: 'right', position: { x: 120, y: 5 } });
  await driver.chooseInMenu('Run Test…');
  for (const label of ['Augmented Dickey-Fuller', 'log_realgdp', 'Deterministic terms', 'ct', 'Lags'])
    await driver.pick(label);
  await textOf(page.locator('.quick-input-message')).toContain('a whole number');
  await page.locator('.quick-input-box input').fill('4');
  await page.keyboard.press('Enter');
  await textOf(page.locator('.quick-input-list')).toMatch(/Lags\s*4/);
  await capture('options');
  await page.keyboard.press('Enter');
  await heading('Augmented Dickey-Fuller: log_realgdp');
  await textOf(panel.locator('tr.test')).toMatch(/-2\.260\s+0\.456\s+4\s+198/);
  await textOf(driver.sidebarRows).toContain('Augmented Dickey-Fuller: log_realgdp');
});

test('Run Test takes several columns', async () => {
  await driver.runCommand('Time Series: Run Test…');
  await page.getByPlaceholder('Choose a test').fill('engle');
  for (const label of ['Engle-Granger', 'tbilrate']) await driver.pick(label);
  await page.getByPlaceholder('Tick the other columns').waitFor();
  await driver.pick('infl');
  await page.getByRole('button', { name: 'OK' }).click();
  await driver.pick('Run');
  await textOf(panel.locator('tr.test')).toMatch(/tbilrate on infl[^]*-2\.251\s+0\.398/);
});

test('names stay text, from the title bar of an upper-case file', async () => {
  await driver.setTheme('Light Modern');
  await driver.showView('Explorer');
  await page
    .locator('.view-line')
    .nth(5)
    .click({ position: { x: 120, y: 5 } });
  await page.getByRole('treeitem', { name: 'NAMES.CSV' }).dblclick();
  await page.getByRole('tab', { name: 'NAMES.CSV' }).waitFor();
  await page.locator('.editor-actions').getByRole('button', { name: 'Diagnose Time Series' }).click();
  await textOf(panel.locator('.name')).toBe(`${MARKUP}\nflat`);
  await textOf(panel.locator('.badge')).toContain('Untestable');
  expect(await panel.locator('main img, main b').count()).toBe(0);
});

test('an unusable file gets a message', async () => {
  await driver.rightClickFile('words.csv', 'Diagnose Time Series');
  await textOf(panel.locator('.failure')).toMatch(/No numeric column.*"chair" on line 2/);
});

test('a failed read can be put right in the panel', async () => {
  await driver.rightClickFile('twice.csv', 'Diagnose Time Series');
  await textOf(panel.locator('.failure')).toContain('more than once');
  await capture('failed read');
  await choose('Time column', 'None');
  await panel.getByRole('textbox', { name: 'Rows used' }).fill('2-61');
  await panel.getByRole('button', { name: 'Read again' }).click();
  await textOf(panel.locator('.reading summary')).toMatch(/no dates · lines 2-61 · 2 set by you/);
});

test('workbooks and Parquet get results, and a sheet can be chosen', async () => {
  await diagnoseFully('zstd.parquet');
  await textOf(panel.locator('.reading summary')).toContain('Parquet');
  await diagnoseFully('book.xlsx');
  await textOf(panel.locator('.name')).toBe('a\nb');
  await panel.locator('.reading summary').click();
  await choose('Sheet', 'Hourly');
  await panel.getByRole('button', { name: 'Read again' }).click();
  await textOf(panel.locator('.reading summary')).toMatch(/sheet "Hourly".*intraday/);
  await expect.poll(() => panel.getByRole('combobox', { name: 'Sheet' }).evaluate((node) => node.value)).toBe('Hourly');
});

test('Cancel stops a long run, and keeps the verdicts so far', async () => {
  await driver.runCommand('Notifications: Clear All Notifications');
  await driver.rightClickFile('long.csv', 'Diagnose Time Series');
  await textOf(notifications()).toMatch(/Diagnosing long\.csv: Testing column/);
  await textOf(panel.locator('.summary')).toMatch(/of 30 series tested/);
  await capture('progress');
  await notifications().getByRole('button', { name: 'Cancel' }).click();
  await textOf(notifications()).toBe('');
  await textOf(page.locator('.statusbar')).not.toContain('Diagnosing');
  await driver.showView('Time Series Diagnostics');
  await textOf(driver.sidebarRows).toContain('words.csv');
  await textOf(panel.locator('.summary')).toMatch(/Stopped after \d+ of 30 series/);
  await textOf(panel.locator('.series .name')).toContain('w0');
  await panel.getByRole('button', { name: 'Run Again' }).waitFor();
});

test('Run All Tests shows results as they come, and keeps them when it is cancelled', async () => {
  await driver.rightClickFile('long.csv', 'More Time Series');
  await driver.chooseInMenu('Run All Tests…');
  for (const label of ['w0', 'Alone']) await driver.pick(label);
  await panel.locator('.battery').first().waitFor();
  await panel.getByRole('button', { name: 'Cancel' }).click();
  await textOf(panel.locator('.caution')).toContain('incomplete');
  expect(await panel.locator('.battery tbody tr').count()).toBeGreaterThan(0);
});

test('a crashed worker gives a message, and the next run works', async () => {
  const worker = join(driver.installed, 'dist/worker.js');
  const original = readFileSync(worker);
  writeFileSync(worker, 'process.exit(9);');
  await driver.rightClickFile('macrodata.csv', 'Diagnose Time Series');
  await textOf(notifications()).toContain('stopped unexpectedly');
  writeFileSync(worker, original);
  await driver.rightClickFile('macrodata.csv', 'Diagnose Time Series');
  await textOf(panel.locator('.summary')).toMatch(/^9 series/);
});

test('the sidebar does not pass untested pairs off as unrelated', async () => {
  await driver.runCommand('Time Series: Clear All Results');
  mkdirSync(join(driver.folder, '.vscode'));
  writeFileSync(join(driver.folder, '.vscode/settings.json'), '{ "tsdiag.pairs": "all" }');
  // The editor notices the new setting in its own time.
  await expect
    .poll(async () => {
      await driver.rightClickFile('flat.csv', 'Diagnose Time Series');
      await heading('flat.csv');
      return panel.locator('.pairs tbody tr').count();
    })
    .toBe(6);
  await driver.showView('Time Series Diagnostics');
  await textOf(driver.sidebarRows).toContain('Untested or unrelated pairs');
  await textOf(driver.sidebarRows).not.toContain('no relation found');
});

test('the panel has a strict policy, and never ran into it', async () => {
  const policy = await panel.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute('content');
  expect(policy).toMatch(/^default-src 'none'/);
  expect(policy).not.toContain('unsafe');
  expect(violations).toEqual([]);
});
