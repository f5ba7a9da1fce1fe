// Exploring and publishing in the real workbench.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { clustered, noise, walk } from '../../scripts/validation/processes';
import { fromRoot } from '../../scripts/paths';
import { Random } from '../../src/core/numerics/random';
import { csv, dataPath, MACRO } from '../support/data';
import {
  capture,
  choose,
  clipboard,
  diagnoseFully,
  driver,
  enter,
  expectCharts,
  heading,
  page,
  panel,
  press,
  saveAs,
  textOf,
  useWorkbench,
  violations,
} from '../support/workbench';

useWorkbench(() => {
  const random = new Random(1);
  return {
    'macrodata.csv': readFileSync(MACRO),
    'nile.csv': readFileSync(dataPath('nile.csv')),
    'returns.csv': csv({ returns: clustered(new Random(2), 1500) }),
    'band.csv': readFileSync(fromRoot('media/samples/simulated-price-band.csv')),
    'stata.dta': readFileSync(fromRoot('test/fixtures/formats/stata.dta')),
    'xls-biff8.xls': readFileSync(fromRoot('test/fixtures/formats/xls-biff8.xls')),
    'wide.csv': csv(
      Object.fromEntries(Array.from({ length: 500 }, (_, i) => [`s${i}`, (i % 50 ? noise : walk)(random, 120)])),
    ),
  };
}, false);

test('a quick fix previews a transformation', async () => {
  await diagnoseFully('macrodata.csv');
  await page.locator('.squiggly-warning').first().click({ force: true });
  await page.keyboard.press('ControlOrMeta+.');
  await textOf(page.locator('.action-widget')).toContain('Ignore this column');
  await capture('quick fixes');
  // Past Make Stationary and its code in two languages.
  for (let i = 0; i < 3; i++) await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await textOf(panel.locator('h1')).toMatch(/^diff\((log\()?realgdp/);
  await expectCharts(4);
});

test('the transformation and the range change at once', async () => {
  await choose('Transformation', 'Log');
  await heading('log(realgdp)');
  await enter('From', '1980');
  await textOf(panel.locator('.subtitle')).toBe('119 observations, 1980 Q1 to 2009 Q3');
  await enter('To', 'soon');
  await textOf(panel.locator('.failure')).toContain('dates from 1959 Q1 to 2009 Q3');
  await enter('To', '');
  await expectCharts(5);
});

test('a click on a point reveals its row, and a drag zooms', async () => {
  const canvas = panel.locator('canvas').first();
  await canvas.scrollIntoViewIfNeeded();
  const { x, y, width } = await canvas.boundingBox();
  await page.mouse.move(x + width / 2, y + 60);
  await page.mouse.down();
  await page.mouse.move(x + width - 20, y + 60, { steps: 5 });
  await page.mouse.up();
  await press('Reset zoom');
  await canvas.click({ position: { x: width - 30, y: 60 } });
  await textOf(page.locator('#status\\.editor\\.selection')).toMatch(/Ln (19|20)\d, Col 2\d \([5-9] selected/);
});

test('a chart is saved as PNG', async () => {
  await press('Save The series as PNG');
  const png = await saveAs('macrodata-log-realgdp-The-series.png');
  expect([String(png.subarray(1, 4)), png.readUInt32BE(16) > 1000]).toEqual(['PNG', true]);
});

test("a test's options change at once, and its command and table are copied", async () => {
  await panel.getByText('Tests that did not decide').click();
  await panel.getByRole('button', { name: 'Augmented Dickey-Fuller' }).last().click();
  await press('Run with other options');
  await heading('Augmented Dickey-Fuller: log(realgdp)');
  await enter('Lags', '7');
  await textOf(panel.locator('tr.test')).toMatch(/\s7\s+111$/);
  expect(await panel.locator('.gauge').getAttribute('aria-label')).toMatch(
    /outside the region in which the test rejects/,
  );
  await press('Copy Command');
  await clipboard().toMatch(
    /cli\.js run adf \S*macrodata\.csv .*--columns=realgdp .*--lags=7 .*--transform=log --from=1980$/,
  );
  await press('Copy the table of tests');
  await clipboard().toMatch(/^Test\tSetting.*\nAugmented Dickey-Fuller\t/);
});

test('the panel survives being hidden, and a reload', async () => {
  await page
    .locator('.tabs-container')
    .last()
    .dblclick({ position: { x: 400, y: 15 } });
  await page.getByRole('tab', { name: 'Untitled-1' }).waitFor();
  await driver.runCommand('View: Close Editor');
  await heading('Augmented Dickey-Fuller: log(realgdp)');
  await Promise.all([page.waitForEvent('load'), driver.runCommand('Developer: Reload Window')]);
  await panel.locator('tr.test').waitFor();
  await textOf(panel.locator('tr.test')).toMatch(/\s7\s+111$/);
});

test('a report is exported, with the tests run by hand', async () => {
  await press('← macrodata.csv');
  await press('Export Report…');
  await driver.pick('HTML');
  expect(String(await saveAs('macrodata-report.html'))).toMatch(
    /<svg[^]*Augmented Dickey-Fuller: log\(realgdp\)[^]*References/,
  );
});

test('Test Cointegration gives a verdict on chosen columns', async () => {
  await driver.setTheme('Dark Modern');
  await driver.rightClickFile('band.csv', 'More Time Series');
  await driver.chooseInMenu('Test Cointegration…');
  await page.getByPlaceholder('Choose the dependent column').press('Enter');
  await page.getByPlaceholder('Tick the other columns').waitFor();
  await page.locator('.quick-input-list .label-name').first().click();
  await page.getByRole('button', { name: 'OK' }).click();
  await driver.pick('Verdict');
  await textOf(panel.locator('header .badge')).toMatch(/nonlinear adjustment/i);
  await expectCharts(4);
});

test('its button fits a model', async () => {
  await press('Fit Model…');
  await page.getByPlaceholder('Choose a model').fill('nonlinear-ecm');
  await page.keyboard.press('Enter');
  await driver.pick('Run');
  await textOf(panel.locator('.estimates th')).toMatch(/error/i);
  expect(await panel.locator('canvas').count()).toBeGreaterThan(1);
});

test('the matrix, the sidebar and the hover name related columns', async () => {
  await diagnoseFully('band.csv');
  await driver.showView('Time Series Diagnostics');
  await textOf(driver.sidebarRows).toContain('moves with');
  await page.locator('.squiggly-warning:visible').first().hover({ force: true });
  await textOf(page.locator('.monaco-hover')).toContain('Moves with');
  await diagnoseFully('macrodata.csv');
  await panel.locator('.matrix .link').first().click();
  await textOf(panel.locator('h1')).toContain(' and ');
});

test('a scale that is chosen in the panel changes the diagnosis of that column', async () => {
  await diagnoseFully('macrodata.csv');
  await press('realgdp');
  await textOf(panel.locator('.findings')).toContain('tested in logs');
  await panel.getByText('Scale, transformation and range').click();
  const bottoms = await panel
    .locator('.explorer .field')
    .evaluateAll((fields) =>
      fields.slice(0, 3).map(({ lastElementChild: control }) => Math.round(control.getBoundingClientRect().bottom)),
    );
  expect(new Set(bottoms).size).toBe(1);
  await choose('Scale', 'As it is');
  await textOf(panel.locator('.findings')).not.toContain('in logs');
  await heading('realgdp');
  await press('Copy Command');
  await clipboard().toContain('--scale=realgdp=level');
});

test.each([
  ['stata.dta', /Stata/],
  ['xls-biff8.xls', /sheet/],
])('%s is diagnosed from its menu', async (name, reading) => {
  await diagnoseFully(name);
  await textOf(panel.locator('body')).toMatch(reading);
});

test('Run All Tests fills a table, which is exported for a paper', async () => {
  await diagnoseFully('macrodata.csv');
  await press('unemp');
  await press('Run All Tests');
  await heading('All tests: unemp');
  await press('Export Table…');
  await driver.pick('LaTeX');
  expect(String(await saveAs('macrodata-tests.tex'))).toMatch(/toprule[^]*Augmented Dickey-Fuller[^]*H1/);
  await press('Copy Command');
  await clipboard().toMatch(/ battery \S*macrodata\.csv .*--columns=unemp/);
});

test('Fit Model offers GARCH where it is advised', async () => {
  await driver.rightClickFile('returns.csv', 'Diagnose Time Series');
  await textOf(panel.locator('.advice')).toContain('GARCH');
  await press('Fit Model…');
  await textOf(page.locator('.quick-input-list .monaco-list-row').first()).toContain('garch, advised');
  await page.keyboard.press('Enter');
  await driver.pick('Run');
  await textOf(panel.locator('h1')).toMatch(/^GARCH/);
});

test('a file with one series opens on it, with its finding in view', async () => {
  await driver.rightClickFile('nile.csv', 'Diagnose Time Series');
  await heading('volume');
  await textOf(panel.locator('.summary')).toMatch(/[Bb]reak: its level shifts after 1898/);
  await textOf(panel.locator('.reading summary')).toContain('annual');
  await textOf(panel.locator('.lead figcaption')).toBe('Its mean goes from 1100 to 850 at 1899.');
  const { y, height } = await panel.locator('.lead canvas').boundingBox();
  expect(y + height).toBeLessThan(0.7 * page.viewportSize().height);
});

test('500 columns are sorted and filtered, by keyboard too', async () => {
  await driver.setTheme('Dark High Contrast');
  await diagnoseFully('wide.csv');
  await textOf(panel.locator('.summary')).toMatch(/^500 series/);
  await press('Column');
  await page.keyboard.press('Enter');
  await textOf(panel.locator('.series .name').first()).toBe('s499');
  await panel.getByRole('textbox', { name: 'Filter' }).fill('s49');
  await expect.poll(() => panel.locator('.series .name').count()).toBe(11);
  await capture('filtered');
  await panel.getByRole('textbox', { name: 'Filter' }).fill('s45');
  await textOf(panel.locator('.series .name')).toContain('s450');
  await panel.getByRole('button', { name: /^Stationary \d+$/ }).click();
  await textOf(panel.locator('.series .name')).not.toContain('s450');
  await panel.locator('.series .name .link').first().press('Enter');
  await heading('s459');
});

test('the walkthrough opens the pair sample, and there is a log', async () => {
  await driver.setTheme('Light Modern');
  await driver.runCommand('Welcome: Open Walkthrough...');
  await driver.pick('Get Started with Time Series Diagnostics');
  await page.getByText('See how two series move together').click();
  await expect
    .poll(() => page.locator('.getting-started-media img').evaluate((image) => image.naturalWidth))
    .toBeGreaterThan(0);
  await capture('walkthrough');
  await page.getByRole('button', { name: 'Open Simulated Pair' }).click();
  await heading('simulated-price-band.csv');
  await driver.runCommand('Output: Show Output Channels...');
  await driver.pick('Time Series Diagnostics');
  // This workbench lacks the native module that writes logs, so the channel stays empty here.
  await textOf(page.locator('.part.panel')).toContain('Time Series Diagnostics');
  expect(violations).toEqual([]);
});
