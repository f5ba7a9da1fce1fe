import * as vscode from 'vscode';
import { openDocument, sameUri } from './documents';
import type { FileResults, Results } from './results';

/** Lets a burst of writes settle. */
const REFRESH_DELAY_MS = 300;

interface Watch {
  watcher: vscode.FileSystemWatcher | undefined;
  timer?: NodeJS.Timeout;
  /** Whether results may rest on text that closing the editor would discard. */
  sawUnsavedText: boolean;
}

/** Outdates a file's results the moment it changes, and refreshes its diagnosis once the change is on disk. */
export class Freshness implements vscode.Disposable {
  private readonly watches = new Map<FileResults, Watch>();
  private readonly subscriptions: vscode.Disposable[];

  constructor(
    private readonly results: Results,
    private readonly refresh: (uri: vscode.Uri) => void,
  ) {
    this.subscriptions = [
      results.onDidChange(() => this.followTrackedFiles()),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length === 0) return;
        this.ifWatched(document.uri, (file, watch) => {
          watch.sawUnsavedText = true;
          this.changed(file, watch);
        });
      }),
      vscode.workspace.onDidSaveTextDocument(({ uri }) =>
        this.ifWatched(uri, (file, watch) => {
          watch.sawUnsavedText = false;
          this.refreshSoon(file, watch);
        }),
      ),
      vscode.workspace.onDidCloseTextDocument(({ uri, isClosed }) => {
        // A change of language also fires this event.
        if (!isClosed) return;
        if (uri.scheme === 'untitled') results.remove(uri);
        this.ifWatched(uri, (file, watch) => {
          if (watch.sawUnsavedText) this.changed(file, watch);
          watch.sawUnsavedText = false;
        });
      }),
      vscode.workspace.onDidDeleteFiles(({ files }) => this.forget(files)),
      vscode.workspace.onDidRenameFiles(({ files }) => this.forget(files.map(({ oldUri }) => oldUri))),
    ];
  }

  dispose(): void {
    this.subscriptions.forEach((subscription) => void subscription.dispose());
    [...this.watches.keys()].forEach((file) => this.unwatch(file));
  }

  private ifWatched(uri: vscode.Uri, act: (file: FileResults, watch: Watch) => void): void {
    const file = this.results.get(uri);
    const watch = file && this.watches.get(file);
    if (file && watch) act(file, watch);
  }

  private changed(file: FileResults, watch: Watch): void {
    this.results.markChanged(file);
    this.refreshSoon(file, watch);
  }

  private refreshSoon(file: FileResults, watch: Watch): void {
    clearTimeout(watch.timer);
    watch.timer = setTimeout(() => {
      const last = file.diagnosis ?? file.failure;
      if (last && last.revision !== file.revision && !openDocument(file.uri)?.isDirty) this.refresh(file.uri);
    }, REFRESH_DELAY_MS);
  }

  /** Drops the results of these files, and of files in these folders. */
  private forget(gone: readonly vscode.Uri[]): void {
    for (const { uri } of this.results.all()) {
      if (gone.some((path) => `${uri.toString()}/`.startsWith(`${path.toString()}/`))) this.results.remove(uri);
    }
  }

  private followTrackedFiles(): void {
    for (const file of this.watches.keys()) if (this.results.get(file.uri) !== file) this.unwatch(file);
    for (const file of this.results.all()) {
      if (this.watches.has(file)) continue;
      const watcher = file.uri.scheme === 'untitled' ? undefined : this.watchOnDisk(file.uri);
      this.watches.set(file, { watcher, sawUnsavedText: openDocument(file.uri)?.isDirty ?? false });
    }
  }

  private watchOnDisk(uri: vscode.Uri): vscode.FileSystemWatcher {
    // The whole folder, since a file's name may contain the characters of a glob.
    const pattern = new vscode.RelativePattern(vscode.Uri.joinPath(uri, '..'), '*');
    const watcher = vscode.workspace.createFileSystemWatcher(pattern);
    // An open document is reloaded by the editor, which reports that as an edit.
    const onWrite = (written: vscode.Uri): void => {
      if (sameUri(written, uri) && !openDocument(uri)) this.ifWatched(uri, (file, watch) => this.changed(file, watch));
    };
    watcher.onDidChange(onWrite);
    watcher.onDidCreate(onWrite);
    watcher.onDidDelete((deleted) => {
      if (sameUri(deleted, uri)) this.results.remove(uri);
    });
    return watcher;
  }

  private unwatch(file: FileResults): void {
    const watch = this.watches.get(file);
    clearTimeout(watch?.timer);
    watch?.watcher?.dispose();
    this.watches.delete(file);
  }
}
