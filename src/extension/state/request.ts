// A result carries the request that made it. Its charts, actions, exports and command line all come from that.
import * as vscode from 'vscode';
import type { Scales } from '../../core/methods/framework/sample-options';
import type { ReadingChoices } from '../../input/choices';
import type { FileSettings } from '../../worker/jobs';
import { fileName } from '../documents';
import { inNotification } from '../plain-text';
import type { Chosen, FileChoices } from './file-choices';
import type { Selection } from './selection';

/** All that the numbers depend on, but for the contents of the file. */
export interface Request {
  readonly reading: ReadingChoices;
  readonly settings: FileSettings;
  /** What the user had chosen for the file, which is part of both. */
  readonly chosen: Chosen;
  /** Set if `reading.rows` came from a selection. */
  readonly selection?: Selection;
}

/** With today's settings and choices. A scale that was chosen for this file overrides that of the setting. */
export function newRequest(uri: vscode.Uri, choices: FileChoices, selection?: Selection): Request {
  const [configured, chosen] = [vscode.workspace.getConfiguration('tsdiag', uri), choices.get(uri)];
  const settings: FileSettings = {
    level: configured.get('level'),
    pairs: configured.get('pairs'),
    gaps: configured.get('gaps'),
    seed: configured.get('seed'),
    scale: { ...configured.get<Scales>('scale'), ...chosen.scales },
    ignored: chosen.ignored,
  };
  return renewed(uri, { reading: chosen.choices, settings, chosen, selection });
}

/**
 * The same request for the file as it is now. A selection that was lost gives way to the whole file, with a message.
 */
export function renewed(uri: vscode.Uri, request: Request): Request {
  const { settings, chosen, selection } = request;
  if (!selection) return request;
  if (selection.rows) return { ...request, reading: { ...chosen.choices, rows: selection.rows } };
  reportLostSelection(uri);
  return { reading: chosen.choices, settings, chosen };
}

export function reportLostSelection(uri: vscode.Uri): void {
  const message = `The rows that were selected in ${fileName(uri)} cannot be found again, so the whole file is used.`;
  void vscode.window.showWarningMessage(inNotification(message));
}

export function sameRequest(a: Request, b: Request): boolean {
  return JSON.stringify([a.reading, a.settings]) === JSON.stringify([b.reading, b.settings]);
}

/** "Lines 100-200 only"; undefined for the whole file. */
export function scopeOf({ reading, selection }: Request): string | undefined {
  return selection && `Lines ${reading.rows} only`;
}

export function withScope(request: Request, text: string): string {
  return request.selection ? `${scopeOf(request)}: ${text}` : text;
}
