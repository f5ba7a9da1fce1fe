import * as vscode from 'vscode';
import { openDocument } from '../documents';
import { isOutdated, outcomeOf, type FileResults, type Results } from './results';
import { watchFile, type FileChange } from './watch-file';

/** Lets a burst of writes settle. */
const REFRESH_DELAY_MS = 300;

interface Watch {
  uri: vscode.Uri;
  watcher: vscode.Disposable | undefined;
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
    private readonly refresh: (file: FileResults) => void,
  ) {
    this.subscriptions = [
      results.onDidChange(() => this.followTrackedFiles()),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (contentChanges.length === 0) return;
        this.ifWatched(document.uri, (file, watch) => {
          watch.sawUnsavedText = true;
          this.changed(file, watch, contentChanges);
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
      vscode.workspace.onDidRenameFiles(({ files }) =>
        files.forEach(({ oldUri, newUri }) => this.move(oldUri, newUri)),
      ),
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

  /** Without `edits`, nothing tells where the selected rows went. */
  private changed(file: FileResults, watch: Watch, edits?: readonly vscode.TextDocumentContentChangeEvent[]): void {
    for (const selection of file.selections) {
      if (edits) edits.forEach((edit) => selection.follow(edit));
      else selection.lose();
    }
    this.results.markChanged(file);
    this.refreshSoon(file, watch);
  }

  private refreshSoon(file: FileResults, watch: Watch): void {
    clearTimeout(watch.timer);
    watch.timer = setTimeout(() => {
      const last = outcomeOf(file);
      if (last && isOutdated(file, last) && !openDocument(file.uri)?.isDirty) this.refresh(file);
    }, REFRESH_DELAY_MS);
  }

  /** Results follow a file, also when its folder is renamed. */
  private move(from: vscode.Uri, to: vscode.Uri): void {
    for (const file of this.results.all()) {
      if (`${file.uri.toString()}/`.startsWith(`${from.toString()}/`))
        this.results.move(file, to.with({ path: to.path + file.uri.path.slice(from.path.length) }));
    }
  }

  private followTrackedFiles(): void {
    for (const [file, { uri }] of this.watches) if (this.results.get(uri) !== file) this.unwatch(file);
    for (const file of this.results.all()) {
      if (this.watches.has(file)) continue;
      const { uri } = file;
      const onChange = (change: FileChange): void => {
        // The editor reloads an open document, and reports that as an edit, but says nothing if the file comes or goes.
        const document = openDocument(uri);
        if (!document || (change !== 'written' && !document.isDirty))
          this.ifWatched(uri, (watched, watch) => this.changed(watched, watch));
      };
      const watcher = uri.scheme === 'untitled' ? undefined : watchFile(uri, onChange);
      const watch = { uri, watcher, sawUnsavedText: openDocument(uri)?.isDirty ?? false };
      this.watches.set(file, watch);
      // A file that has just been renamed may have been reported missing.
      if (outcomeOf(file)) this.refreshSoon(file, watch);
    }
  }

  private unwatch(file: FileResults): void {
    const watch = this.watches.get(file);
    clearTimeout(watch?.timer);
    watch?.watcher?.dispose();
    this.watches.delete(file);
  }
}
