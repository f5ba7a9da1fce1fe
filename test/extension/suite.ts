// Runs inside a real extension host: `npm run test:host`.
import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';
import { noise, threshold } from '../../scripts/validation/processes';
import { Random } from '../../src/core/numerics/random';
import { FileChoices } from '../../src/extension/state/file-choices';
import release from '../released/0.3.0.json';
import {
  activate,
  diagnosed,
  eventually,
  flaggedNames,
  flags,
  hoverAt,
  insert,
  lensTitles,
  quickFix,
  table,
  tabs,
  withSetting,
  write,
} from './host-support';
import { REQUEST_TESTS } from './request-suite';

const { commands, languages, window, workspace } = vscode;

const TESTS = {
  async 'every released command is registered'() {
    await commands.executeCommand('tsdiag.clear');
    const registered = await commands.getCommands();
    assert.deepEqual(
      Object.keys(release.offers.commands).filter((id) => !registered.includes(id)),
      [],
    );
  },

  async 'the editor does not save behind the back of a test'() {
    assert.equal(workspace.getConfiguration('files').get('autoSave'), 'off');
  },

  async 'choices stored in version 1 open whole'() {
    const stored = { version: 1, choices: { headerRow: '3', delimiter: 'semicolon' }, ignored: ['volume'] };
    const state = new Map([['tsdiag.reading:file:///data/a.csv', stored]]);
    const choices = new FileChoices({ get: (key) => state.get(key), update: (key, value) => state.set(key, value) });
    const uri = vscode.Uri.parse('file:///data/a.csv');
    assert.deepEqual([choices.get(uri).choices, choices.get(uri).ignored], [stored.choices, stored.ignored]);
    choices.update(uri, { ignored: [] });
    assert.deepEqual([...state.values()], [{ ...stored, ignored: [] }]);
    choices.dispose();
  },

  async 'a quick fix adds a column as one edit, which one Undo takes back'() {
    const text = table('calm,wandering').replaceAll(',', ';').replaceAll('.', ',');
    const uri = await diagnosed('append.csv', text);
    await quickFix(uri, 'Add diff(wandering) to this file');
    const { document } = await activate(uri);
    assert.match(document.getText(), /^calm;wandering;diff\(wandering\)\n[^;]+;[^;]+;\n[^;]+;[^;]+;-?\d,\d+\n/);
    assert.equal(readFileSync(uri.fsPath, 'utf8'), text);
    await commands.executeCommand('undo');
    await eventually(() => assert.equal(document.getText(), text));
  },

  async 'a quick fix writes a new document, and another ignores the column'() {
    const uri = await diagnosed('ignore.csv');
    await quickFix(uri, 'Write diff(wandering) to a new document');
    await eventually(() =>
      assert.match(window.activeTextEditor.document.getText(), /^t,diff\(wandering\)\n1,\n2,-?\d/),
    );
    await commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
    await quickFix(uri, 'Ignore this column');
    assert.deepEqual(flags(uri), []);
    await commands.executeCommand('tsdiag.diagnose', uri);
    assert.match(await lensTitles(uri), /^1 series/);
  },

  async 'a break and an outlier are marked, at the severity that is set'() {
    const random = new Random(5);
    const rows = Array.from(
      noise(random, 200),
      (value, t) => `${value + (t < 120 ? 0 : 8)},${t === 50 ? 40 : random.normal()}`,
    );
    const uri = await diagnosed('marks.csv', ['shift,spike', ...rows].join('\n'));
    const marks = () =>
      flags(uri).map(({ code, range, severity }) => [code, range.start.line, range.start.character > 0, severity]);
    assert.deepEqual(marks(), [
      ['break', 0, false, 1],
      ['outlier', 51, true, 2],
    ]);
    await withSetting('severity', { break: 'off', outlier: 'error' }, () =>
      eventually(() => assert.deepEqual(marks(), [['outlier', 51, true, 0]])),
    );
  },

  async 'nothing runs unasked, unless a setting says so'() {
    const quiet = write('quiet.csv', table('calm,wandering'));
    await activate(quiet);
    await withSetting('diagnoseOnOpen', true, async () => {
      const uri = write('opened.csv', table('calm,wandering'));
      await activate(uri);
      await eventually(() => assert.equal(flags(uri).length, 1));
    });
    assert.deepEqual(flags(quiet), []);
    await withSetting('diagnoseOnSave', true, async () => {
      await activate(quiet);
      await insert(quiet, 'very_');
      await workspace.save(quiet);
      await eventually(() => assert.equal(flags(quiet).length, 1));
    });
  },

  async 'closing a file frees its results, once the panel has moved on'() {
    const uri = await diagnosed('closed.csv');
    const ownTabs = () => tabs().filter(({ label }) => label === 'closed.csv');
    await activate(uri);
    await window.tabGroups.close(ownTabs());
    await eventually(() => assert.deepEqual(ownTabs(), []));
    // The extension's shorter timer runs in this process, so it fires first on any machine.
    await sleep(400);
    assert.equal(flags(uri).length, 1);
    await diagnosed('next.csv');
    await eventually(() => assert.deepEqual(flags(uri), []));
  },

  async 'only the selected rows are diagnosed, until the whole file is again'() {
    const uri = write('selection.csv', table('calm,wandering'));
    const editor = await activate(uri);
    editor.selection = new vscode.Selection(100, 0, 110, 0);
    await commands.executeCommand('tsdiag.diagnoseSelection');
    assert.match(await hoverAt(uri, 0, 8), /wandering[^]*10 observations/);
    await commands.executeCommand('tsdiag.diagnose', uri);
    assert.deepEqual(flaggedNames(uri), ['wandering']);
  },

  async 'overrides are remembered for the file, also under a new name'() {
    const uri = await diagnosed('override.csv', table('calm,wandering\nfirst,second'));
    assert.deepEqual(flaggedNames(uri), ['second']);
    await commands.executeCommand('tsdiag.readAs', uri, { headerRow: '1' });
    assert.deepEqual(flaggedNames(uri), ['wandering']);
    const [edit, renamed] = [new vscode.WorkspaceEdit(), vscode.Uri.joinPath(uri, '..', 'renamed.csv')];
    edit.renameFile(uri, renamed);
    await workspace.applyEdit(edit);
    await commands.executeCommand('tsdiag.clear');
    await eventually(async () => {
      await commands.executeCommand('tsdiag.diagnose', renamed);
      assert.deepEqual(flaggedNames(renamed), ['wandering']);
    });
  },

  async 'a file in a code page is read from its bytes, and flagged on the right cell'() {
    const uri = await diagnosed('latin.csv', Buffer.from(table('café,größe'), 'latin1'));
    assert.deepEqual(flaggedNames(uri), ['größe']);
    assert.deepEqual([flags(uri)[0].range.start.character, flags(uri)[0].range.end.character], [5, 10]);
  },

  async 'a file over 50 MB is read from disk'() {
    const padding = `\n#${'x'.repeat(999)}`.repeat(52_000);
    assert.deepEqual(flaggedNames(await diagnosed('large.csv', table('calm,wandering') + padding)), ['wandering']);
  },

  async 'Open Sample flags a walk on its header cell'() {
    await commands.executeCommand('tsdiag.openSample');
    const { document } = window.visibleTextEditors.find((editor) => editor.document.fileName.endsWith('economy.csv'));
    const flag = flags(document.uri).find(({ range }) => document.getText(range) === 'long_rate');
    assert.deepEqual([flag.code, flag.severity], ['unit-root', vscode.DiagnosticSeverity.Warning]);
    assert.match(await lensTitles(document.uri), /^6 series: \d unit root/);
    await eventually(() => assert.ok(tabs().some(({ label }) => label === 'Diagnosis: simulated-economy.csv')));
  },

  async 'a column gets one flag, and only a suspect value another, unless all are asked for'() {
    const random = new Random(1);
    const y = threshold(random, 600).map((value, t) => 50 + value + (t < 300 ? 0 : 12));
    [y[100], y[450]] = [10 * y[100], y[450] + 11];
    const uri = await diagnosed(
      'many.csv',
      ['x,y', ...Array.from(y, (value) => `${random.normal()},${value}`)].join('\n'),
    );
    const places = () => flags(uri).map(({ code, range }) => `${code} ${range.start.line}`);
    assert.deepEqual(places(), ['break 0', 'outlier 101']);
    assert.match(flags(uri)[0].message, /its level shifts.* It is also nonlinear\.$/);
    assert.equal(flags(uri)[0].relatedInformation[0].location.range.start.line, 301);
    await withSetting('severity', { break: 'off' }, () =>
      eventually(() => assert.deepEqual(places(), ['nonlinear 0', 'outlier 101'])),
    );
    await withSetting('flags', 'all', () =>
      eventually(() =>
        assert.deepEqual(places(), ['break 0', 'break 301', 'nonlinear 0', 'outlier 101', 'outlier 451']),
      ),
    );
  },

  async 'every header has a hover with its verdict, advice and links, and other cells have none'() {
    const uri = await diagnosed('hover.csv');
    assert.deepEqual(flaggedNames(uri), ['wandering']);
    assert.match(await hoverAt(uri, 0, 2), /\*\*calm\*\*: Stationary/);
    assert.match(await hoverAt(uri, 0, 8), /Unit root[^]*What to do[^]*\[Show charts[^]*\[Make stationary\]/);
    assert.doesNotMatch(await hoverAt(uri, 0, 8), /rejected/);
    assert.equal(await hoverAt(uri, 3, 2), '');
  },

  async 'a name stays text in a hover'() {
    const uri = await diagnosed('markup.csv', table('calm,"[x](command:y) <b>"'));
    assert.ok((await hoverAt(uri, 0, 8)).startsWith('**\\[x\\]\\(command\\:y\\) \\<b\\>**'));
  },

  async 'an edit removes the flags at once, and saving brings them back in place'() {
    const uri = await diagnosed('edit.csv');
    await insert(uri, 'very_');
    assert.deepEqual(flags(uri), []);
    assert.equal(await hoverAt(uri, 0, 12), '');
    assert.match(await lensTitles(uri), /Changed since/);
    await workspace.save(uri);
    await eventually(() => assert.equal(flags(uri)[0].range.start.character, 'very_calm,'.length));
  },

  async 'the palette command reads unsaved edits, whatever the letter case and language'() {
    const uri = write('UPPER.CSV', table('calm,wandering'));
    const { document } = await activate(uri);
    await insert(uri, '\n');
    await commands.executeCommand('tsdiag.diagnose');
    await languages.setTextDocumentLanguage(document, 'markdown');
    assert.equal(flags(uri)[0].range.start.line, 1);
    assert.ok(document.isDirty);
    await commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
    await eventually(() => assert.equal(flags(uri)[0].range.start.line, 0));
  },

  async 'an edit during the run leaves no flag'() {
    const uri = write('race.csv', table('calm,wandering', 30_000));
    await activate(uri);
    const running = commands.executeCommand('tsdiag.diagnose', uri);
    await insert(uri, 'x');
    await running;
    assert.deepEqual(flags(uri), []);
    assert.match(await lensTitles(uri), /Changed since/);
    await workspace.save(uri);
  },

  async 'an untitled document can be diagnosed'() {
    const document = await workspace.openTextDocument({ content: table('calm,wandering') });
    await activate(document.uri);
    await commands.executeCommand('tsdiag.diagnose');
    assert.deepEqual(flaggedNames(document.uri), ['wandering']);
    await commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
    await eventually(() => assert.deepEqual(flags(document.uri), []));
  },

  async 'a file rewritten on disk is diagnosed again, and a deleted one loses its flags'() {
    const uri = await diagnosed('disk.csv');
    write('disk.csv', table('calm,renamed'));
    await eventually(() => assert.deepEqual(flaggedNames(uri), ['renamed']));
    rmSync(uri.fsPath);
    await eventually(() => assert.deepEqual(flags(uri), []));
  },

  ...REQUEST_TESTS,

  async 'a file that cannot be used leaves no flags, and Clear removes the rest'() {
    const good = await diagnosed('good.csv');
    assert.deepEqual(flags(await diagnosed('words.csv', 'item\nchair\n')), []);
    assert.equal(flags(good).length, 1);
    await commands.executeCommand('tsdiag.clear');
    assert.deepEqual(flags(good), []);
  },
};

export async function run() {
  let failed = 0;
  for (const [name, test] of Object.entries(TESTS)) {
    try {
      await test();
      console.log(`  ✓ ${name}`);
    } catch (error) {
      failed++;
      console.log(`  ✗ ${name}\n${error.stack}`);
    }
  }
  console.log(`${Object.keys(TESTS).length - failed} passed, ${failed} failed`);
  if (failed > 0) throw new Error('The extension-host suite failed.');
}
