import * as vscode from 'vscode';
import { sameUri, statusOf } from '../documents';

export type FileChange = 'written' | 'deleted' | 'created';

/** A watcher may not outlive its folder, so the return of a deleted file is also looked for this often. */
const POLL_MS = 1000;

/** Reports what happens to a file on disk from now on. */
export function watchFile(uri: vscode.Uri, onChange: (change: FileChange) => void): vscode.Disposable {
  // The whole folder, since a file's name may contain the characters of a glob.
  const pattern = new vscode.RelativePattern(vscode.Uri.joinPath(uri, '..'), '*');
  const watcher = vscode.workspace.createFileSystemWatcher(pattern);
  let known = versionOf(uri);
  let isAbsent = false;

  // Events arrive late, and may tell of a write from before the watch began.
  const check = async (): Promise<void> => {
    const [before, now] = await Promise.all([known, (known = versionOf(uri))]);
    isAbsent = now === undefined;
    if (now !== before) onChange(isAbsent ? 'deleted' : before === undefined ? 'created' : 'written');
  };
  for (const event of [watcher.onDidChange, watcher.onDidCreate, watcher.onDidDelete])
    event((affected) => sameUri(affected, uri) && check());
  const poll = setInterval(() => isAbsent && void check(), POLL_MS);
  return vscode.Disposable.from(watcher, { dispose: () => clearInterval(poll) });
}

function versionOf(uri: vscode.Uri): Thenable<string | undefined> {
  return statusOf(uri).then((status) => status && `${status.mtime} ${status.size}`);
}
