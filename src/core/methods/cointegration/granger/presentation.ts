import { fDistribution } from '../../../distributions/standard';
import { attempt, InputError } from '../../../errors';
import { range } from '../../../numerics/vector';
import type { Curve, Figure, Presentation, ResultTable } from '../../framework/presentation';
import { pValueCell } from '../common/p-value-cell';
import { seriesFigure } from '../common/pair-figures';
import { prediction, pValueOf, type Prediction } from './prediction';

export interface GrangerFinding {
  forward: Prediction;
  /** With the columns exchanged; undefined where that cannot be tested. */
  reverse?: Prediction;
  lags: number;
  extraLags: number;
  level: number;
}

export function presentGranger(columns: Float64Array[], finding: GrangerFinding, names: string[]): Presentation {
  return {
    remark: describeDirections(finding, names),
    tables: [directionsTable(finding, names), lagsTable(finding, names)],
    figures: [ordersFigure(columns, finding, names), seriesFigure(columns, names)],
  };
}

function describeDirections({ forward, reverse, level }: GrangerFinding, [y, x]: string[]): string {
  const caveat = 'Helping to predict is not causing: a third series may drive both.';
  const leads = pValueOf(forward) < level;
  if (!reverse) return `Whether ${y} helps to predict ${x} cannot be tested.${leads ? ` ${caveat}` : ''}`;
  const follows = pValueOf(reverse) < level;
  if (leads && follows)
    return `It runs both ways: ${x} helps to predict ${y}, and ${y} helps to predict ${x}. ${caveat}`;
  if (leads) return `${x} helps to predict ${y}, with no evidence of the reverse. ${caveat}`;
  if (follows) return `The evidence is for the other direction: ${y} helps to predict ${x}. ${caveat}`;
  return `Nor is there evidence that ${y} helps to predict ${x}. They may still move together within the same step.`;
}

function directionsTable({ forward, reverse }: GrangerFinding, [y, x]: string[]): ResultTable {
  const cells = (test?: Prediction): ResultTable['rows'][number] =>
    test
      ? [test.statistic, pValueCell({ value: pValueOf(test) }), `${(100 * test.gain).toFixed(1)}%`]
      : [null, null, null];
  return {
    title: 'Both directions',
    headings: ['Direction', 'F', 'p-value', 'Squared errors removed'],
    rows: [
      [`${x} → ${y}`, ...cells(forward)],
      [`${y} → ${x}`, ...cells(reverse)],
    ],
  };
}

function lagsTable({ forward: { fit, tested } }: GrangerFinding, [y, x]: string[]): ResultTable {
  const distribution = fDistribution(1, fit.residualDf);
  return {
    title: `Each lag of ${x} in predicting ${y}`,
    headings: ['Lag', 't-ratio', 'p-value'],
    rows: tested.map((regressor, i) => {
      const tRatio = fit.tRatio(regressor);
      return [`${i + 1}`, tRatio, pValueCell(distribution.pValue(tRatio ** 2))];
    }),
  };
}

const MOST_ORDERS_SHOWN = 12;
const SMALLEST_P_SHOWN = 1e-10;

function ordersFigure(columns: Float64Array[], { lags, extraLags, level }: GrangerFinding, [y, x]: string[]): Figure {
  const longest = Math.max(Math.min(MOST_ORDERS_SHOWN, Math.floor(columns[0].length / 10)), 2);
  const orders = [...range(1, longest), ...(lags > longest ? [lags] : [])];
  const strength = (p: number): number => -Math.log10(Math.max(p, SMALLEST_P_SHOWN));
  const curve = (label: string, pair: Float64Array[]): Curve => {
    const points = orders.flatMap((order) => {
      const test = attempt(() => prediction(pair, order, extraLags));
      return test instanceof InputError ? [] : { order, height: strength(pValueOf(test)) };
    });
    return { label, x: points.map(({ order }) => order), y: points.map(({ height }) => height), style: 'line' };
  };
  return {
    kind: 'curves',
    title: 'The evidence at each lag order',
    caption:
      'Above the flat line the test rejects; 2 is p = 0.01, and 10 is the most shown. A sound finding holds over several orders.',
    xLabel: 'Lags in the test',
    yLabel: '−log₁₀ p',
    curves: [
      curve(`${x} → ${y}`, columns),
      curve(`${y} → ${x}`, columns.toReversed()),
      { label: 'Significance level', x: orders, y: orders.map(() => strength(level)), style: 'guide' as const },
    ].filter((line) => line.x.length > 0),
  };
}
