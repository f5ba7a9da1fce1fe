import * as vscode from 'vscode';
import { derivedName, LARGEST_OPENED_BYTES, openDocument, statusOf } from '../documents';
import { askWhereToSave, BYTE_ORDER_MARK, save } from './publish';

/** Opens a table made from `data` as a CSV document that is not yet saved. One too large for that is saved instead. */
export async function showTable(data: vscode.Uri, suffix: string, content: string): Promise<void> {
  if (content.length > LARGEST_OPENED_BYTES) {
    const target = await askWhereToSave(data, suffix, 'csv');
    return target && save(target, Buffer.from(BYTE_ORDER_MARK + content));
  }
  const document =
    data.scheme === 'file'
      ? await documentAt(await freeNameBeside(data, suffix), content)
      : await vscode.workspace.openTextDocument({ content });
  await vscode.window.showTextDocument(document, { viewColumn: vscode.ViewColumn.One, preview: false });
}

/** Saving an untitled document that has a path writes it there unasked. */
async function freeNameBeside(data: vscode.Uri, suffix: string): Promise<vscode.Uri> {
  for (let count = 1; ; count++) {
    const file = vscode.Uri.joinPath(data, '..', derivedName(data, count > 1 ? `${suffix}-${count}` : suffix, 'csv'));
    const untitled = file.with({ scheme: 'untitled' });
    if (!openDocument(untitled) && !(await statusOf(file))) return untitled;
  }
}

async function documentAt(uri: vscode.Uri, content: string): Promise<vscode.TextDocument> {
  const document = await vscode.workspace.openTextDocument(uri);
  const edit = new vscode.WorkspaceEdit();
  edit.insert(uri, new vscode.Position(0, 0), content);
  await vscode.workspace.applyEdit(edit);
  return document;
}
