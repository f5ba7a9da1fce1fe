import * as vscode from 'vscode';
import { rangeOf } from '../documents';
import { commandLink, inMarkdown } from '../plain-text';
import { partnersOf } from '../state/partners';
import { withScope } from '../state/request';
import type { DiagnosisView, Result, Results } from '../state/results';

/** Shows the verdict and what to do over the header of each diagnosed column. The evidence is on its page. */
export function showHovers(results: Results): vscode.Disposable {
  return vscode.languages.registerHoverProvider('*', {
    provideHover({ uri }, position) {
      const diagnosis = results.currentDiagnosis(uri);
      const series = diagnosis?.view.series ?? [];
      const index = series.findIndex(({ header }) => header && rangeOf(header).contains(position));
      const header = series[index]?.header;
      if (!diagnosis || !header) return undefined;
      const isFlagged = vscode.languages
        .getDiagnostics(uri)
        .some(({ source, range }) => source === 'tsdiag' && range.contains(position));
      return new vscode.Hover(hoverText(uri, diagnosis, index, isFlagged), rangeOf(header));
    },
  });
}

function hoverText(
  uri: vscode.Uri,
  { view, request }: Result<DiagnosisView>,
  index: number,
  isFlagged: boolean,
): vscode.MarkdownString {
  const { title, badges, headline = '', advice, recipe, analysis } = view.series[index];
  const partners = partnersOf(view, title);
  const links: [label: string, command: string, argument: object][] = [
    ['Show charts and evidence', 'tsdiag.showResult', { page: 'series', index }],
    ['Run all tests', 'tsdiag.runAllTests', analysis],
  ];
  if (recipe) links.splice(1, 0, ['Make stationary', 'tsdiag.makeStationary', analysis]);
  const paragraphs = [
    `**${inMarkdown(title)}**: ${badges.map(({ label }) => inMarkdown(label)).join(' · ')}`,
    // The editor already shows a flag's message in the same hover.
    isFlagged ? '' : inMarkdown(withScope(request, headline)),
    `**What to do:** ${inMarkdown(advice)}`,
    partners && `**Moves with:** ${inMarkdown(partners)}`,
    links
      .map(([label, command, argument]) => `[${label}](${commandLink(command, [uri.toString(), argument])})`)
      .join(' · '),
  ];
  const text = new vscode.MarkdownString(paragraphs.filter(Boolean).join('\n\n'));
  text.isTrusted = { enabledCommands: links.map(([, command]) => command) };
  return text;
}
