// A diagnosis, as its overview and its neighbours need it.
import type { Overview, OverviewRow, ResultView, Target } from '../protocol';
import type { DiagnosisView } from './results';

export const MOST_LISTED_PAIRS = 1000;
const MOST_NAMED_PARTNERS = 5;

export function overviewOf({ headline, subtitle, series, pairs, notes, settings, columns }: DiagnosisView): Overview {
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
    })),
    pairs: pairs.slice(0, MOST_LISTED_PAIRS).map((view, index) => row(view, { page: 'pair', index })),
    pairCount: pairs.length,
    ignored: settings.ignored?.filter((name) => columns.includes(name)) ?? [],
    notes,
  };
}

const PARTNERS = new WeakMap<DiagnosisView, Map<string, string[]>>();

/** "a, b and 3 more": the columns that one moves with; empty if there are none. */
export function partnersOf(diagnosis: DiagnosisView, name: string): string {
  const partners = PARTNERS.get(diagnosis) ?? new Map<string, string[]>();
  if (!PARTNERS.has(diagnosis)) {
    PARTNERS.set(diagnosis, partners);
    for (const { analysis } of diagnosis.pairs.filter(({ isRelated }) => isRelated)) {
      analysis.columns.forEach((own, i) => partners.set(own, [...(partners.get(own) ?? []), analysis.columns[1 - i]]));
    }
  }
  const names = partners.get(name) ?? [];
  const rest = names.length - MOST_NAMED_PARTNERS;
  return names.slice(0, MOST_NAMED_PARTNERS).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
