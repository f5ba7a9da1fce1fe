import type { Overview, OverviewRow, ResultView, Target } from '../../protocol';
import type { Request } from '../state/request';
import { MOST_LISTED_PAIRS, type DiagnosisView } from '../state/results';

export function overviewOf(
  { headline, subtitle, series, pairs, notes, columns, progress }: DiagnosisView,
  { chosen }: Request,
): Overview {
  const row = ({ title, analysis, badges, summary }: ResultView, target: Target): OverviewRow => ({
    title,
    columns: analysis.columns,
    badges,
    summary,
    target,
  });
  return {
    headline,
    subtitle,
    series: series.map((view, index) => ({
      ...row(view, { page: 'series', index }),
      sparkline: view.sparkline,
      differences: String(view.differences ?? '–'),
      recipe: view.recipe ?? '',
      isTentative: view.confidence?.tone === 'unsure',
    })),
    pairs: pairs.slice(0, MOST_LISTED_PAIRS).map((view, index) => row(view, { page: 'pair', index })),
    pairCount: pairs.length,
    ignored: chosen.ignored.filter((name) => columns.includes(name)),
    notes,
    progress,
  };
}
