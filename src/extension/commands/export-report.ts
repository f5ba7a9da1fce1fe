// Export Report, and the table of Run All Tests.
import * as vscode from 'vscode';
import type { ReportFormat } from '../../analysis/write-report';
import { scalesAmong, scalesText } from '../../core/methods/framework/sample-options';
import type { ResultView } from '../../protocol';
import { fileName } from '../documents';
import { inNotification } from '../plain-text';
import type { Services } from '../services';
import { outputOf, type Scope } from '../state/engine';
import { renewed, type Request } from '../state/request';
import { isOutdated } from '../state/results';
import { askWhereToSave, BYTE_ORDER_MARK, save } from './publish';

const FORMATS: (vscode.QuickPickItem & { format: ReportFormat; extension: string })[] = [
  { label: 'HTML', description: 'one file, with charts', format: 'html', extension: 'html' },
  { label: 'Markdown', format: 'markdown', extension: 'md' },
  { label: 'LaTeX', description: 'booktabs tables', format: 'latex', extension: 'tex' },
  { label: 'CSV', description: 'a row for each verdict', format: 'csv', extension: 'csv' },
  { label: 'JSON', description: 'every number', format: 'json', extension: 'json' },
];
/** The others have a place for verdicts only. */
const HOLDS_RUNS: ReportFormat[] = ['html', 'markdown', 'latex'];

export async function exportReport(services: Services, scope: Scope): Promise<void> {
  const { file, request } = scope;
  const picked = await vscode.window.showQuickPick(FORMATS, { title: 'Export Report', placeHolder: 'Choose a format' });
  const target = picked && (await askWhereToSave(file.uri, 'report', picked.extension));
  if (!target) return;
  const { format } = picked;
  const current = HOLDS_RUNS.includes(format) ? await currentRuns(services, scope) : file.runs.map(() => undefined);
  if (!current) return;
  const runs = current.filter((view) => view !== undefined);
  const report = { format, file: fileName(file.uri), options: recordOf(scope, request), runs };
  const text = outputOf(
    file.uri,
    await services.engine.perform(scope, 'report', { request: report, settings: request.settings }),
  );
  if (text === undefined) return;
  await saveText(target, format, text);
  const leftOut = current.flatMap((view, i) => (view ? [] : file.runs[i].view.title));
  const reason = HOLDS_RUNS.includes(format) ? 'what has no complete result' : `what ${picked.label} has no place for`;
  if (leftOut.length > 0)
    void vscode.window.showWarningMessage(inNotification(`The report leaves out ${reason}: ${leftOut.join('; ')}.`));
}

/** The options that would make it again. */
function recordOf({ file }: Scope, { settings, reading }: Request): Record<string, string | number> {
  const { ignored = [], scale, ...options } = settings;
  const scales = scalesText(file.diagnosis ? scalesAmong(scale, file.diagnosis.view.columns) : scale);
  return {
    ...options,
    ...(scales && { scale: scales }),
    ...reading,
    ...(ignored.length > 0 && { ignored: ignored.join(',') }),
  };
}

/**
 * Each of the file's runs, or undefined if it has no complete result. One from before a change to the file is run
 * again. Resolves to undefined after Cancel.
 */
async function currentRuns(
  { engine, results }: Services,
  scope: Scope,
): Promise<(ResultView | undefined)[] | undefined> {
  const { file } = scope;
  const views = [];
  for (const [index, earlier] of [...file.runs.entries()]) {
    let run = earlier;
    if (isOutdated(file, run) && !run.view.progress) {
      const [request, { revision }] = [renewed(file.uri, run.request), file];
      const input = { analysis: run.view.analysis, settings: request.settings };
      const result = await engine.perform({ file, request }, 'resultPage', input);
      if (result.status === 'cancelled') return undefined;
      if (result.status === 'done') run = { view: result.output, request, revision };
      if (file.runs[index] === earlier) results.update(file, () => (file.runs[index] = run));
    }
    const isComplete = !run.view.progress && !run.view.isRefusal && !isOutdated(file, run);
    views.push(isComplete ? withOwnOptions(run.view, run.request, scope) : undefined);
  }
  return views;
}

/** A report states its options once, so a run that had others says so. */
function withOwnOptions(view: ResultView, request: Request, scope: Scope): ResultView {
  const [own, usual] = [request, scope.request].map((each) => recordOf(scope, each));
  const others = Object.keys({ ...own, ...usual })
    .filter((name) => own[name] !== usual[name] && name !== 'ignored' && name !== 'pairs')
    .map((name) => `${name} = ${own[name] ?? 'auto'}`);
  return others.length > 0 ? { ...view, subtitle: `${view.subtitle}; run with ${others.join(', ')}` } : view;
}

/** The page of Run All Tests, as one table. */
export async function exportBattery({ engine }: Services, scope: Scope, page: ResultView): Promise<void> {
  const { uri } = scope.file;
  const formats = FORMATS.flatMap(({ label, format, extension }) =>
    format === 'json' ? [] : { label, format, extension },
  );
  const picked = await vscode.window.showQuickPick(formats, { title: 'Export Table', placeHolder: 'Choose a format' });
  const target = picked && (await askWhereToSave(uri, 'tests', picked.extension));
  if (!target) return;
  const text = outputOf(uri, await engine.perform(scope, 'batteryTable', { page, format: picked.format }));
  if (text !== undefined) await saveText(target, picked.format, text);
}

function saveText(target: vscode.Uri, format: ReportFormat, text: string): Promise<void> {
  return save(target, Buffer.from(`${format === 'csv' ? BYTE_ORDER_MARK : ''}${text}\n`));
}
