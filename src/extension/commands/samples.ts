import * as vscode from 'vscode';
import { statusOf } from '../documents';

/** A copy that the user may edit without harming the installed file. It is made once, so edits stay. */
export async function copyOfSample(
  { extensionUri, globalStorageUri }: vscode.ExtensionContext,
  name: string,
): Promise<vscode.Uri> {
  const { fs } = vscode.workspace;
  const copy = vscode.Uri.joinPath(onDisk(globalStorageUri), name);
  if (!(await statusOf(copy)))
    await fs.writeFile(copy, await fs.readFile(vscode.Uri.joinPath(extensionUri, 'media', 'samples', name)));
  return copy;
}

/** The desktop gives its own folders another scheme. `fsPath` would drop the server of one on a network share. */
export function onDisk(uri: vscode.Uri): vscode.Uri {
  return uri.scheme === 'vscode-userdata' ? uri.with({ scheme: 'file' }) : uri;
}
