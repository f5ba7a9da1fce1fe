import * as vscode from 'vscode';
import type { Scales } from '../../core/methods/framework/sample-options';
import type { ReadingChoices } from '../../input/choices';

const PREFIX = 'tsdiag.reading:';

export interface Chosen {
  choices: ReadingChoices;
  /** The columns that a diagnosis leaves out. */
  ignored: string[];
  /** Absent until a scale is chosen. */
  scales?: Scales;
}

/** The stored form. A later version must go on reading this one: see docs/input.md. */
interface Stored extends Chosen {
  version: 1;
}

/** Remembers what the user chose for each file across sessions and workspaces, and follows a file that is renamed. */
export class FileChoices implements vscode.Disposable {
  /** An untitled document's name passes to the next one. */
  private readonly untitled = new Map<string, Stored>();
  private readonly subscriptions = [
    vscode.workspace.onDidRenameFiles(({ files }) => files.forEach(({ oldUri, newUri }) => this.move(oldUri, newUri))),
    vscode.workspace.onDidCloseTextDocument(({ uri, isClosed }) => isClosed && this.untitled.delete(uri.toString())),
  ];

  constructor(private readonly state: vscode.Memento) {}

  get(uri: vscode.Uri): Chosen {
    const stored = this.untitled.get(uri.toString()) ?? this.state.get<Partial<Stored>>(PREFIX + uri.toString());
    const { choices = {}, ignored = [], scales } = stored?.version === 1 ? stored : {};
    return { choices, ignored, scales };
  }

  /** `get` sees the change at once. */
  update(uri: vscode.Uri, changes: Partial<Chosen>): void {
    const { scales, ...rest } = { ...this.get(uri), ...changes };
    const stored: Stored = { version: 1, ...rest, ...(scales && { scales }) };
    const isEmpty = Object.keys({ ...stored.choices, ...scales }).length + stored.ignored.length === 0;
    if (uri.scheme === 'untitled') this.untitled.set(uri.toString(), stored);
    else void this.state.update(PREFIX + uri.toString(), isEmpty ? undefined : stored);
  }

  dispose(): void {
    this.subscriptions.forEach((subscription) => void subscription.dispose());
  }

  /** Moves the entries of a file, or of the files in a folder. */
  private move(from: vscode.Uri, to: vscode.Uri): void {
    const old = PREFIX + from.toString();
    for (const key of this.state.keys().filter((candidate) => `${candidate}/`.startsWith(`${old}/`))) {
      void this.state.update(PREFIX + to.toString() + key.slice(old.length), this.state.get(key));
      void this.state.update(key, undefined);
    }
  }
}
