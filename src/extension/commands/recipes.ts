// Make Stationary, and the Python or R that does the same.
import * as vscode from 'vscode';
import type { Code } from '../../analysis/code/recipe-code';
import type { Analysis } from '../../protocol';
import type { Language } from '../../report/code/script';
import type { RecipeRequest } from '../../worker/jobs';
import { codePageOf, fileName, openDocument } from '../documents';
import { inNotification } from '../plain-text';
import type { Services } from '../services';
import { outputOf, type Scope } from '../state/engine';
import { readableEncoding } from './command-line';
import { askWhereToSave, BYTE_ORDER_MARK, copy, write } from './publish';
import { showTable } from './show-table';

const NAMES: Record<Language, string> = { python: 'Python', r: 'R' };

export async function makeStationary({ engine }: Services, scope: Scope, analysis?: Analysis): Promise<void> {
  const { uri } = scope.file;
  const request = { analysis, settings: scope.request.settings };
  const output = outputOf(uri, await engine.perform(scope, 'stationary', request));
  if (!output) return;
  await showTable(uri, 'stationary', `${output.table}\n`);
  warn(output.caveats);
}

export async function copyCode(
  services: Services,
  scope: Scope,
  language: Language,
  analysis?: Analysis,
): Promise<void> {
  const request = { analysis, language, settings: scope.request.settings };
  const direct = await forFile(services, scope, request);
  const written = direct && 'obstacle' in direct ? await forTable(services, scope, request, direct.obstacle) : direct;
  if (!written || 'obstacle' in written) return;
  await copy(`${NAMES[language]} code`, written.code);
  warn(written.caveats);
}

type CodeRequest = RecipeRequest & { language: Language };

async function forFile({ engine }: Services, scope: Scope, request: CodeRequest): Promise<Code | undefined> {
  const { uri } = scope.file;
  if (uri.scheme !== 'file') return { obstacle: 'it is not a file on disk' };
  if (openDocument(uri)?.isDirty) return { obstacle: 'it has unsaved edits' };
  const codePage = codePageOf(uri, scope.request.reading);
  const encoding = codePage && readableEncoding(codePage);
  if (codePage && !encoding) return { obstacle: `it is in the encoding ${codePage}` };
  return outputOf(uri, await engine.perform(scope, 'code', { ...request, saved: { path: uri.fsPath, encoding } }));
}

/** Offers to save the values as a plain table, which a few lines can read. */
async function forTable(
  { engine }: Services,
  scope: Scope,
  request: CodeRequest,
  obstacle: string,
): Promise<Code | undefined> {
  const { uri } = scope.file;
  const question =
    `A few lines of ${NAMES[request.language]} cannot be relied on to read ${fileName(uri)}: ${obstacle}. ` +
    'Save its series as a plain CSV file, and copy the lines that read that?';
  const answer = await vscode.window.showInformationMessage(inNotification(question), 'Save Table…');
  const target = answer && (await askWhereToSave(uri, 'tidy', 'csv'));
  if (!target) return undefined;
  const output = outputOf(uri, await engine.perform(scope, 'tidyCode', { ...request, path: target.fsPath }));
  return output && (await write(target, Buffer.from(BYTE_ORDER_MARK + output.table))) ? output : undefined;
}

function warn(caveats: string[]): void {
  if (caveats.length > 0) void vscode.window.showWarningMessage(inNotification(caveats.join(' ')));
}
