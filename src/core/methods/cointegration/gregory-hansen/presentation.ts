import type { Figure, Naming, Presentation, ResultTable } from '../../framework/presentation';
import { longRunEquation } from '../common/equation';
import { equilibriumErrorFigure } from '../common/pair-figures';
import type { ShiftSearch } from './shift-search';
import type { ShiftedRelation } from './shifted-relation';

export interface ShiftFinding {
  relation: ShiftedRelation;
  search: ShiftSearch;
  criticalValue: number;
  rejects: boolean;
}

export function presentShift(y: Float64Array, finding: ShiftFinding, naming: Naming): Presentation {
  const { relation } = finding;
  return {
    remark: describeShift(finding, naming),
    tables: [relationTable(relation, naming)],
    figures: [
      fitFigure(y, relation, naming),
      equilibriumErrorFigure(relation.residuals, naming.names),
      searchFigure(finding),
    ],
  };
}

function describeShift({ relation, rejects }: ShiftFinding, { names, label }: Naming): string {
  const { breakIndex, before, after } = relation;
  const date = `between ${label(breakIndex - 1)} and ${label(breakIndex)}`;
  if (!rejects)
    return `The evidence is strongest with a shift ${date}, but without cointegration that date means little.`;
  return (
    `The evidence is strongest with a shift ${date}, from ${longRunEquation(names, before)} to ` +
    `${longRunEquation(names, after)}. Rejecting does not prove a shift: a relation that never changes rejects too, ` +
    'so compare with Engle-Granger.'
  );
}

function relationTable({ breakIndex, before, after }: ShiftedRelation, { names, label }: Naming): ResultTable {
  const row = (term: string, old: number, next: number): ResultTable['rows'][number] => [
    term,
    old,
    next,
    next - old || null,
  ];
  return {
    title: `The fitted relation of ${names[0]}`,
    headings: ['Term', `To ${label(breakIndex - 1)}`, `From ${label(breakIndex)}`, 'Change'],
    rows: [
      row('Constant', before.intercept, after.intercept),
      ...before.slopes.map((slope, i) => row(names[i + 1], slope, after.slopes[i])),
      ...(before.trendSlope ? [row('Trend', before.trendSlope, before.trendSlope)] : []),
    ],
  };
}

function fitFigure(y: Float64Array, { breakIndex, residuals }: ShiftedRelation, { names, label }: Naming): Figure {
  return {
    kind: 'time',
    title: `${names[0]} and its fitted relation`,
    caption: `The second relation applies from ${label(breakIndex)}. Under cointegration the lines stay close on both sides.`,
    traces: [
      { label: names[0], values: y },
      { label: 'Fitted relation', values: y.map((value, t) => value - residuals[t]) },
    ],
  };
}

function searchFigure({ search: { first, tRatios }, criticalValue }: ShiftFinding): Figure {
  return {
    kind: 'time',
    title: 'The t-ratio at each break date',
    caption: 'The statistic is the lowest point, and rejects below the dashed line. A sharp dip dates the shift well.',
    start: first,
    traces: [
      { label: 't-ratio', values: tRatios },
      { label: 'Critical value', values: tRatios.map(() => criticalValue), isGuide: true },
    ],
  };
}
