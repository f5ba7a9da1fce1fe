// Writing a transformed column.
import * as vscode from 'vscode';
import type { Analysis } from '../../protocol';
import type { Services } from '../services';
import { outputOf, type Scope } from '../state/engine';

export async function writeToNewDocument({ engine }: Services, scope: Scope, analysis: Analysis): Promise<void> {
  const { uri } = scope.file;
  const content = outputOf(uri, await engine.perform(scope, 'table', { analysis }));
  if (content !== undefined)
    await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ content }), vscode.ViewColumn.One);
}

/** One edit, which one Undo takes back, and which is left unsaved. */
export async function appendToDocument({ engine }: Services, scope: Scope, analysis: Analysis): Promise<void> {
  const { uri } = scope.file;
  const document = await vscode.workspace.openTextDocument(uri);
  const { version } = document;
  const text = document.getText();
  if (text.includes('\uFFFD')) {
    // Saving would replace the characters that the editor could not decode.
    return void vscode.window.showErrorMessage(
      'The editor shows this file in the wrong encoding. Use "Reopen with Encoding" first.',
    );
  }
  const insertions = outputOf(uri, await engine.perform(scope, 'insertions', { analysis, text }));
  if (!insertions || document.version !== version) return;
  const edit = new vscode.WorkspaceEdit();
  edit.set(
    uri,
    insertions.map(({ line, character, text: added }) =>
      vscode.TextEdit.insert(new vscode.Position(line, character), added),
    ),
  );
  await vscode.workspace.applyEdit(edit);
}
