import type * as vscode from 'vscode';
import type { Engine } from './engine';
import type { FileChoices } from './file-choices';
import type { Panel } from './panel';
import type { Results } from './results';

/** What every command works with. */
export interface Services {
  context: vscode.ExtensionContext;
  engine: Engine;
  results: Results;
  choices: FileChoices;
  panel: Panel;
}
