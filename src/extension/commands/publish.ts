// Taking results out of the editor.
import * as vscode from 'vscode';
import { inSpreadsheet } from '../../report/escape';
import { derivedName, fileName, isSameFile } from '../documents';
import { inNotification } from '../plain-text';
import { openSaved } from './open-saved';

const NOTICE_MS = 4000;
/** Without it, Excel reads a CSV file in the system's code page. */
export const BYTE_ORDER_MARK = '\uFEFF';

export async function saveChart(uri: vscode.Uri, title: string, png: string): Promise<void> {
  const target = await askWhereToSave(
    uri,
    title
      .match(/[\p{L}\d_]+/gu)
      ?.join('-')
      .slice(0, 60) ?? 'chart',
    'png',
  );
  if (target) await save(target, Buffer.from(png.slice(png.indexOf(',') + 1), 'base64'));
}

export async function askWhereToSave(
  data: vscode.Uri,
  suffix: string,
  extension: string,
): Promise<vscode.Uri | undefined> {
  const folder =
    data.scheme === 'untitled' ? vscode.workspace.workspaceFolders?.at(0)?.uri : vscode.Uri.joinPath(data, '..');
  const name = derivedName(data, suffix, extension);
  const target = await vscode.window.showSaveDialog({
    defaultUri: folder && vscode.Uri.joinPath(folder, name),
    filters: { [extension.toUpperCase()]: [extension] },
  });
  if (!target || !(await isSameFile(target, data))) return target;
  void vscode.window.showErrorMessage('That is the data file. Choose another name.');
  return undefined;
}

export async function save(target: vscode.Uri, contents: Uint8Array): Promise<void> {
  if (!(await write(target, contents))) return;
  void vscode.window
    .showInformationMessage(inNotification(`Saved ${fileName(target)}.`), 'Open')
    .then((answer) => answer && openSaved(target));
}

/** Shows a failure, and resolves to false after one. */
export async function write(target: vscode.Uri, contents: Uint8Array): Promise<boolean> {
  try {
    await vscode.workspace.fs.writeFile(target, contents);
    return true;
  } catch (error) {
    void vscode.window.showErrorMessage(inNotification(`Cannot save ${fileName(target)}: ${(error as Error).message}`));
    return false;
  }
}

/** With tabs between the cells, as a spreadsheet pastes them. */
export function copyTable(rows: string[][]): Promise<void> {
  const cell = (text: string): string =>
    inSpreadsheet(text.replace(/\s+/g, ' ')).replace(/^".*/, (all) => `"${all.replaceAll('"', '""')}"`);
  return copy('table', rows.map((cells) => cells.map(cell).join('\t')).join('\n'));
}

export async function copy(what: string, text: string): Promise<void> {
  await vscode.env.clipboard.writeText(text);
  vscode.window.setStatusBarMessage(`$(check) Copied the ${what}`, NOTICE_MS);
}
