import * as vscode from 'vscode';
import type { ReadingChoices } from '../input/choices';

const PREFIX = 'tsdiag.reading:';

/** The stored form. A later version must go on reading this one: see docs/input.md. */
interface Stored {
  version: 1;
  choices: ReadingChoices;
}

/** Remembers each file's overrides across sessions and workspaces, and follows a file that is renamed. */
export class ReadingChoicesStore implements vscode.Disposable {
  /** An untitled document's name passes to the next one. */
  private readonly untitled = new Map<string, ReadingChoices>();
  private readonly subscriptions = [
    vscode.workspace.onDidRenameFiles(({ files }) => files.forEach(({ oldUri, newUri }) => this.move(oldUri, newUri))),
    vscode.workspace.onDidDeleteFiles(({ files }) => files.forEach((uri) => this.move(uri))),
    vscode.workspace.onDidCloseTextDocument(({ uri, isClosed }) => isClosed && this.untitled.delete(uri.toString())),
  ];

  constructor(private readonly state: vscode.Memento) {}

  get(uri: vscode.Uri): ReadingChoices {
    const stored = this.state.get<Partial<Stored>>(PREFIX + uri.toString());
    return this.untitled.get(uri.toString()) ?? (stored?.version === 1 ? stored.choices : undefined) ?? {};
  }

  async set(uri: vscode.Uri, choices: ReadingChoices): Promise<void> {
    const stored: Stored | undefined = Object.keys(choices).length > 0 ? { version: 1, choices } : undefined;
    if (uri.scheme === 'untitled') this.untitled.set(uri.toString(), choices);
    else await this.state.update(PREFIX + uri.toString(), stored);
  }

  dispose(): void {
    this.subscriptions.forEach((subscription) => void subscription.dispose());
  }

  /** Moves the entries of a file, or of the files in a folder; without a destination, drops them. */
  private move(from: vscode.Uri, to?: vscode.Uri): void {
    const old = PREFIX + from.toString();
    for (const key of this.state.keys().filter((candidate) => `${candidate}/`.startsWith(`${old}/`))) {
      if (to) void this.state.update(PREFIX + to.toString() + key.slice(old.length), this.state.get(key));
      void this.state.update(key, undefined);
    }
  }
}
