// A result carries its request: selections, renamed files and other file systems, in a real extension host.
import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';
import { onDisk } from '../../src/extension/commands/samples';
import { isSameFile } from '../../src/extension/documents';
import {
  activate,
  diagnosed,
  eventually,
  flaggedNames,
  flags,
  insert,
  lensTitles,
  quickFix,
  table,
  tabs,
  write,
} from './host-support';

const { commands, window, workspace } = vscode;

async function selected(name) {
  const uri = write(name, table('calm,wandering'));
  (await activate(uri)).selection = new vscode.Selection(100, 0, 200, 0);
  await commands.executeCommand('tsdiag.diagnoseSelection');
  return uri;
}

async function change(fill) {
  const edit = new vscode.WorkspaceEdit();
  fill(edit);
  assert.ok(await workspace.applyEdit(edit));
}

/** Of the table that Make Stationary has opened. */
async function rowsWritten() {
  await eventually(() => assert.match(window.activeTextEditor.document.fileName, /-stationary/));
  const rows = window.activeTextEditor.document.getText().trim().split('\n').length - 1;
  await commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  await eventually(() => assert.doesNotMatch(window.activeTextEditor?.document.fileName ?? '', /-stationary/));
  return rows;
}

async function cancelled(...command) {
  const running = commands.executeCommand(...command);
  await commands.executeCommand('tsdiag.cancel');
  await running;
}

export const REQUEST_TESTS = {
  async 'the lens and the flags say that only a selection was diagnosed'() {
    const uri = await selected('marked.csv');
    assert.match(await lensTitles(uri), /^Lines 101-200 only: 2 series/);
    assert.match(flags(uri)[0].message, /^Lines 101-200 only: wandering/);
  },

  async 'a quick fix keeps to the selection, and a command on the file takes all of it'() {
    const uri = await selected('scope.csv');
    await quickFix(uri, 'Make wandering stationary');
    assert.equal(await rowsWritten(), 100);
    await commands.executeCommand('tsdiag.makeStationary', uri, [uri]);
    assert.equal(await rowsWritten(), 300);
  },

  async 'a selection follows an edit above it, and is dropped by one across it'() {
    const uri = await selected('follow.csv');
    await insert(uri, '0,0\n0,0\n0,0\n', 5);
    await workspace.save(uri);
    await eventually(async () => assert.match(await lensTitles(uri), /^Lines 104-203 only/));
    await change((edit) => edit.delete(uri, new vscode.Range(90, 0, 120, 0)));
    await workspace.save(uri);
    await eventually(async () => assert.match(await lensTitles(uri), /^2 series/));
  },

  async 'a cancelled reading leaves the diagnosis and the choices as they were'() {
    const uri = await diagnosed('cancelled.csv');
    const before = await lensTitles(uri);
    await cancelled('tsdiag.readAs', uri, { rows: '2-151' });
    assert.equal(await lensTitles(uri), before);
    await commands.executeCommand('tsdiag.makeStationary', uri);
    assert.equal(await rowsWritten(), 300);
  },

  async 'of two quick readings the later one counts'() {
    const uri = await diagnosed('twice.csv');
    await Promise.all(['2-101', '2-151'].map((rows) => commands.executeCommand('tsdiag.readAs', uri, { rows })));
    await quickFix(uri, 'Make wandering stationary');
    assert.equal(await rowsWritten(), 150);
  },

  async 'results follow a file that is renamed, and return to one that is deleted and written again'() {
    const uri = await diagnosed('before.csv');
    const renamed = vscode.Uri.joinPath(uri, '..', 'after.csv');
    await change((edit) => edit.renameFile(uri, renamed));
    await eventually(() => assert.deepEqual([flaggedNames(uri), flaggedNames(renamed)], [[], ['wandering']]));
    await eventually(() => assert.ok(tabs().some(({ label }) => label === 'Diagnosis: after.csv')));
    await diagnosed('elsewhere.csv');
    await change((edit) => edit.deleteFile(renamed));
    await eventually(() => assert.deepEqual(flags(renamed), []));
    // Past the timer that frees a closed file.
    await sleep(400);
    write('after.csv', table('calm,again'));
    await eventually(() => assert.deepEqual(flaggedNames(renamed), ['again']));
  },

  async 'neither a diagnosed file nor the panel is left in a preview tab'() {
    await commands.executeCommand('workbench.action.closeAllEditors');
    const uri = write('preview.csv', table('calm,wandering'));
    await window.showTextDocument(uri, { preview: true });
    await eventually(() =>
      assert.deepEqual(
        tabs().map(({ isPreview }) => isPreview),
        [true],
      ),
    );
    await commands.executeCommand('tsdiag.diagnose', uri);
    await eventually(() => assert.equal(window.tabGroups.all.length, 2));
    await commands.executeCommand('workbench.action.joinAllGroups');
    await activate(uri);
    await eventually(() => assert.equal(window.tabGroups.all.length, 1));
    // The file now covers the panel, which must move aside.
    await sleep(400);
    await commands.executeCommand('tsdiag.showResult', uri);
    await eventually(() => {
      assert.deepEqual(
        window.tabGroups.all.map((group) => group.tabs.map(({ isPreview }) => isPreview)),
        [[false], [false]],
      );
    });
  },

  async 'a file in a code page on a virtual file system reads the same the second time'() {
    const gbk = (hex) => Buffer.from(hex, 'hex').toString('latin1');
    const bytes = Buffer.from(table(`${gbk('bed3c3f1cffbb7d1bcdbb8f1')},${gbk('b9fac4dac9fab2fad7dcd6b5')}`), 'latin1');
    const system = workspace.registerFileSystemProvider('memory', {
      onDidChangeFile: new vscode.EventEmitter().event,
      watch: () => ({ dispose() {} }),
      stat: () => ({ type: vscode.FileType.File, ctime: 0, mtime: 0, size: bytes.length }),
      readFile: () => bytes,
      ...Object.fromEntries(
        ['readDirectory', 'createDirectory', 'writeFile', 'delete', 'rename'].map((name) => [name, assert.fail]),
      ),
    });
    const uri = vscode.Uri.parse('memory:/gbk.csv');
    for (let i = 0; i < 2; i++) {
      await commands.executeCommand('tsdiag.diagnose', uri);
      assert.deepEqual(flaggedNames(uri), ['国内生产总值']);
    }
    await commands.executeCommand('workbench.action.closeAllEditors');
    system.dispose();
  },

  async 'the data file is known in another letter case, and through a link'() {
    const [uri, other] = [write('guard.csv', 'a\n1\n'), write('other.csv', 'b\n2\n3\n')];
    const beside = (name) => vscode.Uri.joinPath(uri, '..', name);
    assert.deepEqual(
      await Promise.all([beside('Guard.CSV'), other, beside('new.csv')].map((own) => isSameFile(own, uri))),
      [true, false, false],
    );
    if (process.platform === 'win32') return;
    symlinkSync(uri.fsPath, beside('link.csv').fsPath);
    assert.ok(await isSameFile(beside('link.csv'), uri));
  },

  async 'the folder of the samples keeps its network share'() {
    assert.equal(String(onDisk(vscode.Uri.parse('vscode-userdata://server/share/User'))), 'file://server/share/User');
  },
};
