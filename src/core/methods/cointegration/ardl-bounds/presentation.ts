import type { Curve, Figure, Presentation, ResultTable } from '../../framework/presentation';
import { longRunEquation, rounded } from '../common/equation';
import { pValueCell } from '../common/p-value-cell';
import { equilibriumErrorFigure, seriesFigure } from '../common/pair-figures';
import type { BoundedTest } from './bounds';
import type { LevelRelation } from './level-relation';

export interface BoundsFinding {
  f: BoundedTest;
  t: BoundedTest;
  level: number;
  relation: LevelRelation;
}

export function presentBounds(columns: Float64Array[], finding: BoundsFinding, names: string[]): Presentation {
  return {
    remark: describeBounds(finding, names),
    tables: [boundsTable(finding), relationTable(finding, names)],
    figures: [
      boundsFigure(finding),
      equilibriumErrorFigure(finding.relation.equilibriumError, names),
      seriesFigure(columns, names),
    ],
  };
}

function describeBounds({ f, t, level, relation }: BoundsFinding, names: string[]): string {
  const [lower, upper] = [f.bounds.lower, f.bounds.upper].map((distribution) =>
    distribution.criticalValue(level).toFixed(2),
  );
  const statistic = `F = ${f.statistic.toFixed(2)}`;
  const regressors = names.length > 2 ? 'the regressors are' : `${names[1]} is`;
  switch (f.conclusion) {
    case 'not rejected':
      return `${statistic} is below both bounds (${lower} and ${upper}), so this holds whether or not ${regressors} stationary.`;
    case 'inconclusive':
      return (
        `The test is inconclusive: ${statistic} lies between the bounds, ${lower} and ${upper}. It rejects if ` +
        `${regressors} stationary, but not with ${names.length > 2 ? 'a unit root in each' : 'a unit root'}. A unit-root test can tell which applies.`
      );
    case 'rejected':
      return (
        `${statistic} is above both bounds (${lower} and ${upper}), so this holds whether or not ${regressors} stationary. ` +
        (t.conclusion === 'rejected'
          ? `The relation is ${longRunEquation(names, relation)}, and ${names[0]} closes ${Number((-100 * relation.adjustment).toPrecision(2))}% of a gap in one step.`
          : `But the t-ratio does not confirm that ${names[0]} returns to the relation.`)
      );
  }
}

function boundsTable({ f, t, level }: BoundsFinding): ResultTable {
  const row = (
    name: string,
    { statistic, bounds: { lower, upper }, conclusion }: BoundedTest,
  ): ResultTable['rows'][number] => [
    name,
    statistic,
    ...[lower, upper].map((distribution) => distribution.criticalValue(level)),
    ...[lower, upper].map((distribution) => pValueCell(distribution.pValue(statistic))),
    conclusion,
  ];
  return {
    title: `Bounds at ${rounded(100 * level)}%, for stationary regressors, I(0), and for unit roots, I(1)`,
    headings: ['Test', 'Statistic', 'I(0) bound', 'I(1) bound', 'p if I(0)', 'p if I(1)', 'Null hypothesis'],
    rows: [row('F of all levels', f), row('t of own level', t)],
  };
}

function relationTable({ f, relation }: BoundsFinding, [y, ...xs]: string[]): ResultTable {
  return {
    title: `The long run of ${y}${f.conclusion === 'rejected' ? '' : ', which has a meaning only if a relation exists'}`,
    headings: ['Term', 'Estimate', 'Standard error'],
    rows: [
      ...xs.map((name, i) => [`Slope on ${name}`, relation.slopes[i], relation.slopeErrors[i]]),
      ['Adjustment per step', relation.adjustment, relation.adjustmentError],
    ],
  };
}

const PERCENTAGES = [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12.5, 15, 17.5, 20];

function boundsFigure({ f: { statistic, bounds } }: BoundsFinding): Figure {
  const curve = (label: string, at: (level: number) => number, style: Curve['style']): Curve => ({
    label,
    x: PERCENTAGES,
    y: PERCENTAGES.map((percent) => at(percent / 100)),
    style,
  });
  return {
    kind: 'curves',
    title: 'F and its bounds',
    caption: 'Where F is above both bounds the test finds a relation; between them it is inconclusive.',
    xLabel: 'Significance level (%)',
    yLabel: 'F',
    curves: [
      curve('F', () => statistic, 'line'),
      curve('I(1) bound', (level) => bounds.upper.criticalValue(level), 'line'),
      curve('I(0) bound', (level) => bounds.lower.criticalValue(level), 'line'),
    ],
  };
}
