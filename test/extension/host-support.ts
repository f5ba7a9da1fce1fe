// What the suites inside an extension host share.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';
import { driftingWalk, noise } from '../../scripts/validation/processes';
import { PATIENCE_MS } from '../../scripts/workbench/settings';
import { Random } from '../../src/core/numerics/random';

const { commands, languages, window, workspace } = vscode;

export function table(header, n = 300) {
  const random = new Random(1);
  const [calm, wandering] = [noise(random, n), driftingWalk(random, n)];
  return [header, ...Array.from(calm, (value, t) => `${value},${wandering[t]}`)].join('\n');
}

export function write(name, text) {
  const uri = vscode.Uri.joinPath(workspace.workspaceFolders[0].uri, name);
  writeFileSync(uri.fsPath, text);
  return uri;
}

export async function diagnosed(name, text = table('calm,wandering')) {
  const uri = write(name, text);
  await commands.executeCommand('tsdiag.diagnose', uri);
  return uri;
}

export const flags = (uri) => languages.getDiagnostics(uri).filter(({ source }) => source === 'tsdiag');
export const flaggedNames = (uri) => flags(uri).map(({ message }) => message.split(' — ')[0]);
export const lensTitles = async (uri) =>
  (await commands.executeCommand('vscode.executeCodeLensProvider', uri)).map((lens) => lens.command.title).join();
export const hoverAt = async (uri, line, character) =>
  (await commands.executeCommand('vscode.executeHoverProvider', uri, new vscode.Position(line, character)))
    .flatMap((hover) => hover.contents.map((content) => content.value))
    .join();

export async function insert(uri, text, line = 0) {
  const edit = new vscode.WorkspaceEdit();
  edit.insert(uri, new vscode.Position(line, 0), text);
  assert.ok(await workspace.applyEdit(edit));
}

export async function eventually(check) {
  for (const deadline = Date.now() + PATIENCE_MS; ;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(100);
    }
  }
}

export const tabs = () => window.tabGroups.all.flatMap((group) => group.tabs);

/** The host hears of the active tab and the active editor in messages of their own, which may come late. */
export async function activate(uri) {
  const editor = await window.showTextDocument(uri, { viewColumn: 1, preview: false });
  await eventually(() => {
    assert.equal(String(window.tabGroups.activeTabGroup.activeTab.input.uri), String(uri));
    assert.equal(String(window.activeTextEditor.document.uri), String(uri));
  });
  return editor;
}

export async function withSetting(name, value, act) {
  const update = (setting) =>
    workspace.getConfiguration('tsdiag').update(name, setting, vscode.ConfigurationTarget.Workspace);
  await update(value);
  try {
    await act();
  } finally {
    await update(undefined);
  }
}

export async function quickFix(uri, title) {
  const fixes = await commands.executeCommand('vscode.executeCodeActionProvider', uri, flags(uri)[0].range);
  const { command } = fixes.find((fix) => fix.title === title);
  await commands.executeCommand(command.command, ...command.arguments);
}
