// The forms in which a series is tested, from what its diagnosis found.
import { decompose, type Decomposition } from '../diagnosis';
import type { DiagnosedSeries, Scale, SeriesFinding } from '../diagnosis/findings';
import { attempt, InputError } from '../errors';
import { fitAutoregression } from '../methods/nonlinearity';
import { autocorrelations } from '../numerics/autocorrelation';
import { normalize } from '../numerics/trend';
import { difference } from '../numerics/vector';
import { meanPartOf } from '../recipe';
import {
  axisOver,
  clockOf,
  extentOfRows,
  fitTransform,
  positionsFrom,
  spreadOver,
  withoutGaps,
  type MeanPart,
  type Operation,
  type RowAxis,
} from '../transform';
import type { Form, Refusal } from './placement';

export interface SeriesSubject {
  finding: SeriesFinding;
  /** The deterministic terms of `level`. */
  trend: 'c' | 'ct';
  /** The first autocorrelations of `level` about those terms, and of its differences. */
  persistence: number;
  differenceCorrelation: number;
  /** On the verdict's scale, and otherwise as it is. */
  unadjusted: Form;
  /** The same without fixed seasons and outliers. */
  level: Form;
  /** That after its seasonal and ordinary differences. */
  differenced: Form | Refusal;
  /** That less its trend or the means of its regimes. */
  stationary: Form | Refusal;
  /** The residuals of an autoregression on that. */
  shocks: Form | Refusal;
  /** The same with the outliers left in. */
  wholeShocks: Form | Refusal;
}

/** For a series that could be diagnosed. */
export function seriesSubject({ name, values, finding }: DiagnosedSeries, stamps?: Float64Array): SeriesSubject {
  const { sample, scale } = finding;
  const parts = decompose(values, finding, stamps);
  const unadjusted = { label: labelOf('level', scale), names: [name], columns: [parts.y], sample };
  const level = parts.closeGaps(parts.cleaned);
  const axis = axisOver(extentOfRows(sample.rows), stamps);
  const forms = stationaryForms(parts.cleaned, parts, finding, axis);
  const trend = trendOf(finding);
  return {
    finding,
    trend,
    persistence: autocorrelations(normalize(level, trend), 1)[0],
    differenceCorrelation: autocorrelations(normalize(difference(level), 'c'), 1)[0],
    unadjusted,
    level: { ...unadjusted, columns: [level] },
    ...forms,
    wholeShocks: (finding.smoothedRows.length > 0 ? stationaryForms(parts.adjusted, parts, finding, axis) : forms)
      .shocks,
  };
}

/** Where a unit root is in doubt, one difference is the safer choice. Null if no number is known to do. */
export function differencesFor({ stationarity }: SeriesFinding): 0 | 1 | 2 | null {
  return stationarity.verdict === 'inconclusive' ? 1 : stationarity.differences;
}

function labelOf(form: string, scale: Scale): string {
  return scale === 'level' ? form : `${form} in ${scale}`;
}

/** The terms of the diagnosis's own ADF test, or a trend if the series plainly has one. */
function trendOf({ evidence, stationarity, slope }: SeriesFinding): 'c' | 'ct' {
  if (stationarity.verdict === 'trend-stationary') return 'ct';
  const adf = evidence.find(({ method, question }) => method === 'adf' && question === 'stationarity');
  const hasTrend =
    adf?.options.trend === 'ct' ||
    (slope !== 0 && stationarity.verdict !== 'stationary' && stationarity.verdict !== 'break');
  return hasTrend ? 'ct' : 'c';
}

type Stages = Pick<SeriesSubject, 'differenced' | 'stationary' | 'shocks'>;

function stationaryForms(level: Float64Array, parts: Decomposition, finding: SeriesFinding, axis: RowAxis): Stages {
  const { name, sample, scale, seasonalDifferences, stationarity } = finding;
  const formOf = (label: string, y: Float64Array): Form => {
    const { rows, values } = withoutGaps(axis, y);
    return { label: labelOf(label, scale), names: [name], columns: [values], sample: { rows } };
  };
  const order = differencesFor(finding);
  if (order === null) {
    const cause =
      stationarity.verdict === 'explosive' ? 'this one is explosive' : 'two differences do not make this one so';
    const refusal = `It needs a stationary series, and ${cause}.`;
    return { differenced: refusal, stationary: refusal, shocks: refusal };
  }
  const isSeasonal = seasonalDifferences === 1;
  // An ordinary difference spans a closed gap, as in the diagnosis. A seasonal one must keep to the calendar.
  const isClosed = order > 0 && !isSeasonal;
  const operations: Operation[] = [
    ...(isSeasonal ? [{ kind: 'seasonal-diff', clock: clockOf(parts.seasons[0].cycle, axis) } as const] : []),
    ...Array<Operation>(order).fill({ kind: 'diff', bridged: isClosed ? axis.rows.length : 0 }),
  ];
  const y = fitTransform(
    operations,
    spreadOver(axis, sample.rows, isClosed ? parts.closeGaps(level) : level),
    axis,
  ).values;
  const plain = (isSeasonal ? SEASONAL_FORMS : FORMS)[order];
  const differenced = formOf(plain, y);
  const mean = movingMeanOf(finding, axis);
  const label =
    operations.length > 0 ? `${plain} less its drifts` : mean?.breaks.length ? 'level less its breaks' : 'detrended';
  const stationary = mean
    ? formOf(label, fitTransform([{ kind: 'subtract', parts: [mean], rounds: 1 }], y, axis).values)
    : differenced;
  const model = attempt(() => fitAutoregression(stationary.columns[0], 'bic'));
  if (model instanceof InputError)
    return { differenced, stationary, shocks: `It needs the residuals of an autoregression, but ${model.message}.` };
  const rows = stationary.sample.rows.subarray(-model.shocks.length);
  const shocks = { label: `AR(${model.lags}) residuals`, names: [name], columns: [model.shocks], sample: { rows } };
  return { differenced, stationary, shocks };
}

const FORMS = ['level', 'first difference', 'second difference'];
const SEASONAL_FORMS = ['seasonal difference', 'seasonal and first difference', 'seasonal and second difference'];

/** Undefined where the mean is constant. */
function movingMeanOf(finding: SeriesFinding, axis: RowAxis): MeanPart | undefined {
  const { verdict } = finding.stationarity;
  if (verdict === 'trend-stationary' || verdict === 'break') return meanPartOf(finding, axis);
  // A jump in a wandering series is one large difference, and only a change of drift moves their mean.
  const starts = finding.breaks.filter(({ kind }) => kind === 'trend').map(({ row }) => row);
  return starts.length > 0 ? { kind: 'mean', degree: 0, breaks: positionsFrom(axis, starts) } : undefined;
}
