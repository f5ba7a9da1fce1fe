// Taking results out of the workbench, and the ways into it: menus, links, the manual and the extension's page.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { noise, walk } from '../../scripts/validation/processes';
import { execute } from '../../src/cli/execute';
import { Random } from '../../src/core/numerics/random';
import { csv } from '../support/data';
import {
  capture,
  driver,
  heading,
  notifications,
  page,
  panel,
  press,
  textOf,
  useWorkbench,
} from '../support/workbench';

const random = new Random(1);
const [wandering, calm] = [walk(random, 200), noise(random, 200)];
const date = Array.from(calm, (_, t) => new Date(Date.UTC(2000, t)).toISOString().slice(0, 10));
const TABLE = csv({ date, wandering, calm, brief: [3, 1, 2] });
const ODD_NAME = "é #1 50%25 it's.csv";

useWorkbench(
  () => ({
    [ODD_NAME]: TABLE,
    'table.csv': TABLE,
    'cyrillic.csv': Buffer.from(csv({ date, '\xa0\xa1\xa2': wandering, calm }), 'latin1'),
    'records.json': JSON.stringify(date.map((day, t) => ({ date: day, wandering: wandering[t] }))),
  }),
  false,
);

const inFolder = (name) => join(driver.folder, name);
const copied = () => page.evaluate(() => navigator.clipboard.readText());
const clipboard = () => expect.poll(copied);
const activeTab = () => page.locator('.editor-group-container.active .tab.active');
const answer = (name) => notifications().getByRole('button', { name }).click();
const anyWebview = () => page.frameLocator('iframe.webview:visible').frameLocator('#active-frame');

async function startAfresh() {
  await driver.runCommand('View: Close All Editors');
  await driver.runCommand('Notifications: Clear All Notifications');
  await page.evaluate(() => navigator.clipboard.writeText(''));
}

async function diagnose(name) {
  await startAfresh();
  await driver.rightClickFile(name, 'Diagnose Time Series');
  await heading(name);
  await page.locator('.squiggly-warning:visible').first().waitFor();
}

async function confirmSaving(name) {
  await expect.poll(() => page.locator('.quick-input-box input').inputValue()).toContain(name);
  await page.getByRole('button', { name: 'OK' }).click();
  await expect.poll(() => existsSync(inFolder(name)) && readFileSync(inFolder(name)).length).toBeTruthy();
  return readFileSync(inFolder(name), 'utf8');
}

async function saveActive(name) {
  await textOf(activeTab()).toContain(name);
  await driver.runCommand('File: Save');
  await expect.poll(() => existsSync(inFolder(name)) && readFileSync(inFolder(name)).length).toBeTruthy();
  return readFileSync(inFolder(name), 'utf8');
}

/** In another folder, and with no tsdiag or Node on the path. */
async function runCopiedCommand() {
  await clipboard().toContain(' diagnose ');
  return execSync(await copied(), { cwd: tmpdir(), env: { PATH: '' }, encoding: 'utf8' });
}

test('Make Stationary opens what the command line writes, and names what it left out', async () => {
  await driver.rightClickFile('table.csv', 'More Time Series');
  await driver.chooseInMenu('Make Stationary');
  await textOf(notifications()).toContain('Left out: "brief" cannot be tested');
  expect(await saveActive('table-stationary.csv')).toBe((await execute(['stationary', inFolder('table.csv')])).stdout);
  expect(readFileSync(inFolder('table.csv'), 'utf8')).toBe(TABLE);
});

test('its quick fix takes one column, and overwrites no earlier result', async () => {
  await diagnose('table.csv');
  await page.locator('.squiggly-warning').first().click({ force: true });
  await page.keyboard.press('ControlOrMeta+.');
  await textOf(page.locator('.action-widget')).toContain('Make wandering stationary');
  await capture('quick fix of a recipe');
  await page.keyboard.press('Enter');
  expect(await saveActive('table-stationary-2.csv')).toMatch(/^date,wandering\n2000-01,\n2000-02,-?\d/);
});

test('Copy as Python reads the file itself', async () => {
  await diagnose('table.csv');
  await driver.runCommand('Time Series: Copy as Python');
  await clipboard().toContain(`pd.read_csv(${JSON.stringify(inFolder('table.csv'))}`);
});

test('JSON has one submenu, and its code reads a tidy table', async () => {
  await startAfresh();
  await page.locator('.explorer-folders-view').getByText('records.json').click({ button: 'right' });
  await textOf(page.getByRole('menuitem', { name: /Time Series|Run Test/ })).toBe('Time Series');
  await driver.chooseInMenu('Time Series');
  await driver.chooseInMenu('Copy as R');
  await textOf(notifications()).toContain('cannot be relied on to read records.json: it is in the JSON format');
  await capture('offer of a tidy table');
  await answer('Save Table…');
  expect(await confirmSaving('records-tidy.csv')).toContain(`date,wandering\n2000-01-01,${wandering[0]}\n`);
  await clipboard().toContain(`read.csv(${JSON.stringify(inFolder('records-tidy.csv'))}`);
});

test('a setting hides that submenu', async () => {
  mkdirSync(inFolder('.vscode'));
  writeFileSync(inFolder('.vscode/settings.json'), '{ "tsdiag.menuOnOtherFiles": false }');
  const ownEntries = async () => {
    await page.locator('.explorer-folders-view').getByText('records.json').click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Rename' }).waitFor();
    const count = await page.getByRole('menuitem', { name: 'Time Series' }).count();
    await page.keyboard.press('Escape');
    return count;
  };
  await expect.poll(ownEntries).toBe(0);
});

test('a file that is deleted and written again comes back to the panel', async () => {
  await diagnose('table.csv');
  rmSync(inFolder('table.csv'));
  await textOf(panel.locator('body')).toContain('there is no such file');
  writeFileSync(inFolder('table.csv'), TABLE);
  await textOf(panel.locator('body')).toContain('wandering');
  await page.locator('.squiggly-warning:visible').first().waitFor();
});

test("the hover's link opens the series of a file with an odd name", async () => {
  await diagnose(ODD_NAME);
  await page.locator('.squiggly-warning:visible').first().hover({ force: true });
  await page.locator('.monaco-hover').getByText('Show charts').click();
  await textOf(panel.locator('h1')).toBe('wandering');
});

test('its reports have a byte-order mark if CSV, and open as a page if HTML', async () => {
  const exported = async (format, extension) => {
    await diagnose(ODD_NAME);
    await driver.runCommand('Time Series: Export Report…');
    await driver.pick(format);
    return confirmSaving(ODD_NAME.replace('.csv', `-report.${extension}`));
  };
  expect(await exported('CSV', 'csv')).toMatch(/^\uFEFFcolumn,/);
  await exported('HTML', 'html');
  await driver.runCommand('View: Close All Editors');
  await answer('Open');
  await anyWebview().getByRole('heading', { name: 'References' }).waitFor();
});

test.runIf(process.platform !== 'win32')('a copied command runs as it is, in the encoding of the editor', async () => {
  await diagnose(ODD_NAME);
  await press('Copy Command');
  expect(await runCopiedCommand()).toMatch(/^wandering +unit-root/m);

  await diagnose('cyrillic.csv');
  await driver.runCommand('Change File Encoding');
  await driver.pick('Reopen with Encoding');
  await page.locator('.quick-input-box input').fill('cp866');
  await driver.pick('Cyrillic (CP 866)');
  await textOf(panel.locator('body')).toContain('абв');
  await press('Copy Command');
  expect(await runCopiedCommand()).toMatch(/^абв +unit-root/m);
});

test.runIf(process.platform !== 'win32')('an untitled document is saved before its command is copied', async () => {
  await startAfresh();
  await driver.runCommand('File: New Untitled Text File');
  await textOf(activeTab()).toContain('Untitled');
  await page.evaluate((text) => navigator.clipboard.writeText(text), TABLE);
  await page.locator('.editor-instance .view-lines').click();
  await page.keyboard.press('ControlOrMeta+V');
  await textOf(activeTab()).toContain('date,wandering');
  await driver.runCommand('Time Series: Diagnose Time Series');
  await textOf(panel.locator('body')).toContain('wandering');
  await press('Copy Command');
  await answer('Save As…');
  await expect.poll(() => page.locator('.quick-input-box input').inputValue()).toContain('date');
  await page.locator('.quick-input-box input').fill(inFolder('pasted.csv'));
  await confirmSaving('pasted.csv');
  expect(await runCopiedCommand()).toMatch(/^wandering +unit-root/m);
});

test.each([
  ['setar', /^Threshold AR \(SETAR\)/],
  ['estar', /\(ESTAR\)/],
])('typing %s picks that model', async (id, title) => {
  await diagnose('table.csv');
  await driver.runCommand('Time Series: Fit Model…');
  await page.getByPlaceholder('Choose a model').pressSequentially(id);
  await page.keyboard.press('Enter');
  await page.getByPlaceholder('Choose the column').waitFor();
  await textOf(page.locator('.quick-input-title')).toMatch(title);
  await page.keyboard.press('Escape');
});

test('the manual opens from the palette', async () => {
  await startAfresh();
  await driver.runCommand('Time Series: Open Manual…');
  await driver.pick('In the editor');
  await anyWebview().getByRole('heading', { name: 'In the editor' }).waitFor();
});

test("the extension's page needs no picture, and its links lead to the manual", async () => {
  await startAfresh();
  await page.locator('.activitybar').getByRole('tab', { name: 'Extensions' }).click();
  await page.locator('.extension-list-item').getByText('Time Series Diagnostics').first().click();
  await anyWebview().getByRole('heading', { name: 'What you get' }).waitFor();
  expect(await anyWebview().locator('img').count()).toBe(0);
  await capture("extension's page");
  await anyWebview().locator('a[href="#docs-verdicts-md"]').first().click();
  const target = anyWebview().getByRole('heading', { name: 'Reading a verdict' });
  await expect
    .poll(() => target.evaluate((element) => Math.abs(element.getBoundingClientRect().top)))
    .toBeLessThan(100);
});
