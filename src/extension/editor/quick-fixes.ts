import * as vscode from 'vscode';
import { SAMPLE_OPTIONS, transformedName, type Transform } from '../../core/methods/framework/sample-options';
import { rangeOf } from '../documents';
import { inLabel } from '../plain-text';
import type { Results } from '../state/results';

/** On a diagnosed header: apply its recipe, preview or write a transformation, fit a model, or ignore the column. */
export function offerQuickFixes(results: Results): vscode.Disposable {
  const provideCodeActions: vscode.CodeActionProvider['provideCodeActions'] = ({ uri }, range, { diagnostics }) => {
    const { view: diagnosis, request } = results.currentDiagnosis(uri) ?? {};
    const series = diagnosis?.series.find(({ header }) => header && rangeOf(header).contains(range.start));
    if (!diagnosis || !series) return [];
    const fix = (title: string, command: string, argument: unknown): vscode.CodeAction => ({
      title: inLabel(title),
      kind: vscode.CodeActionKind.QuickFix,
      diagnostics: diagnostics.filter(({ source }) => source === 'tsdiag'),
      command: { title, command, arguments: [uri, argument] },
    });
    const [best] = series.remedies;
    const after = (transform: string): object => ({ ...series.analysis, transform });
    const name = transformedName(series.title, best);
    const onRecipe = [
      { ...fix(`Make ${series.title} stationary`, 'tsdiag.makeStationary', series.analysis), isPreferred: true },
      fix('Copy its recipe as Python', 'tsdiag.copyAsPython', series.analysis),
      fix('Copy its recipe as R', 'tsdiag.copyAsR', series.analysis),
    ];
    return [
      ...(series.recipe ? onRecipe : []),
      ...series.remedies.map((transform) =>
        fix(
          `Preview: ${SAMPLE_OPTIONS.transform.choices[transform as Transform].toLowerCase()}`,
          'tsdiag.analyse',
          after(transform),
        ),
      ),
      ...(series.modelOptions
        ? [
            fix('Fit a model…', 'tsdiag.fitModel', {
              ...(series.isInLogs ? after('log') : series.analysis),
              method: series.advisedModel,
              options: series.modelOptions,
            }),
          ]
        : []),
      fix(`Write ${name} to a new document`, 'tsdiag.writeColumn', after(best)),
      ...(diagnosis.canAppend ? [fix(`Add ${name} to this file`, 'tsdiag.appendColumn', after(best))] : []),
      ...(diagnosis.series.length > 1
        ? [fix('Ignore this column', 'tsdiag.ignoreColumns', [...(request?.chosen.ignored ?? []), series.title])]
        : []),
    ];
  };
  return vscode.languages.registerCodeActionsProvider(
    '*',
    { provideCodeActions },
    { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] },
  );
}
