// Copies the command line that repeats a page of the panel.
import * as vscode from 'vscode';
import { scalesAmong, scalesText } from '../../core/methods/framework/sample-options';
import type { Analysis, ResultView } from '../../protocol';
import { codePageOf, fileName, openDocument } from '../documents';
import { inNotification } from '../plain-text';
import type { Services } from '../services';
import type { Scope } from '../state/engine';
import { testedColumns } from '../state/results';
import { commandWords, readableEncoding } from './command-line';
import { copy } from './publish';
import { shellLine, shellOf } from './shells';

/** Without a run, the command is that of the whole diagnosis. */
export async function copyCommand(services: Services, scope: Scope, run?: ResultView): Promise<void> {
  const [{ uri }, { reading }] = [scope.file, scope.request];
  // Before any saving, which ends an untitled document and its results.
  const { subject, flags } = run ? ofRun(scope, run) : ofDiagnosis(scope);
  const saved = uri.scheme === 'file' ? uri : await savedCopyOf(uri);
  if (!saved) return;
  const codePage = codePageOf(saved, reading);
  const encoding = codePage && readableEncoding(codePage);
  if (codePage && !encoding)
    return warn(`The command line cannot read the encoding ${codePage}. Save ${fileName(saved)} as UTF-8 first.`);

  const words = commandWords(saved.fsPath, subject, { encoding, ...reading, ...flags });
  // The editor's own Node runs the extension's copy of tsdiag, so nothing need be installed.
  const program = [process.execPath, services.context.asAbsolutePath('dist/cli.js')];
  const shell = shellOf(vscode.env.shell, process.platform);
  await copy('command', shellLine([...program, ...words], shell, 'electron' in process.versions));
  if (openDocument(saved)?.isDirty)
    warn(`The command reads ${fileName(saved)} from disk. Save your edits before you run it.`);
}

function warn(message: string): void {
  void vscode.window.showWarningMessage(inNotification(message));
}

async function savedCopyOf(uri: vscode.Uri): Promise<vscode.Uri | undefined> {
  const message = inNotification(`A command needs a file on disk, and ${fileName(uri)} is not one.`);
  if (!openDocument(uri)) return void warn(message);
  if (!(await vscode.window.showWarningMessage(message, 'Save As…'))) return undefined;
  const saved = await vscode.workspace.saveAs(uri);
  return saved && saved.scheme !== 'file' ? savedCopyOf(saved) : saved;
}

interface Repetition {
  subject?: Analysis;
  flags: object;
}

/** A pair's verdict depends on how many others were tried, so any page of the diagnosis gives the whole of it. */
function ofDiagnosis({ file: { diagnosis }, request }: Scope): Repetition {
  const { gaps, level, seed, pairs, scale, ignored } = request.settings;
  const columns = diagnosis ? testedColumns(diagnosis.view, request) : [];
  return {
    subject: ignored?.length ? { columns } : undefined,
    flags: { gaps, level, seed, pairs, scale: scalesText(scalesAmong(scale, columns)) },
  };
}

function ofRun({ request }: Scope, { analysis, optionFields }: ResultView): Repetition {
  const { gaps, level, seed, scale } = request.settings;
  if (optionFields) {
    const own = Object.entries({ level, seed }).filter(([name]) => optionFields.some((field) => field.name === name));
    return { subject: analysis, flags: { gaps, ...Object.fromEntries(own) } };
  }
  // A preview of a transformed column has no fixed scale.
  const scales = scalesText(scalesAmong(scale, analysis.transform ? [] : analysis.columns));
  return {
    subject: analysis,
    flags: { gaps, level, seed, pairs: analysis.isBattery ? undefined : 'all', scale: scales },
  };
}
