import * as vscode from 'vscode';
import type { Target } from '../protocol';
import type { SeriesView } from '../report/views';
import { rangeOf } from './flags';
import { inMarkdown } from './plain-text';
import type { Results } from './results';

/** Shows the verdict and its evidence over the header of each diagnosed column. */
export function showHovers(results: Results): vscode.Disposable {
  return vscode.languages.registerHoverProvider('*', {
    provideHover({ uri }, position) {
      const series = results.currentDiagnosis(uri)?.series ?? [];
      const index = series.findIndex(({ header }) => rangeOf(header).contains(position));
      if (index < 0) return undefined;
      return new vscode.Hover(hoverText(series[index], uri, { page: 'series', index }), rangeOf(series[index].header));
    },
  });
}

function hoverText(series: SeriesView, uri: vscode.Uri, target: Target): vscode.MarkdownString {
  // encodeURIComponent leaves brackets, which would end the Markdown link.
  const args = encodeURIComponent(JSON.stringify([uri.toString(), target]))
    .replaceAll('(', '%28')
    .replaceAll(')', '%29');
  const paragraphs = [
    `**${inMarkdown(series.title)}**: ${series.badges.map(({ label }) => inMarkdown(label)).join(' · ')} ` +
      `— [Show charts](command:tsdiag.showResult?${args})`,
    // The editor already shows a flag's message in the same hover.
    series.flag ? '' : inMarkdown(series.summary),
    series.reasons.map((reason) => `- ${inMarkdown(reason)}`).join('\n'),
    `**What to do:** ${inMarkdown(series.advice)}`,
  ];
  const text = new vscode.MarkdownString(paragraphs.join('\n\n'));
  text.isTrusted = { enabledCommands: ['tsdiag.showResult'] };
  return text;
}
