// Several diagnosed columns on the rows that they share, as the tests of a relation see them.
import { InputError } from '../../errors';
import { driftRatio } from '../../numerics/drift';
import { completeSample, valuesOn, type Sample } from '../../sample';
import type { DiagnosedSeries, PairFinding } from '../findings';
import type { Settings } from '../inquiry';
import { DRIFTING, FEWEST_TO_TEST } from '../policy';
import { cleanAgain } from '../series/cleaning';
import { logsOf } from '../series/scale';
import { exactRelation, scaledPair, type ScaledPair } from './scaled-pair';
import { choosePairScales, type PairScales } from './scale';

/** Without fixed seasons and outliers. A column that is not positive has no logs. */
export interface CleanedColumns {
  levels: Float64Array[];
  logs: (Float64Array | undefined)[];
}

export function cleanTogether(
  series: DiagnosedSeries[],
  raw: Float64Array[],
  { rows }: Sample,
  { stamps }: Settings,
): CleanedColumns {
  const cleaned = (y: Float64Array, i: number): Float64Array => cleanAgain(y, rows, series[i].finding, stamps);
  return { levels: raw.map(cleaned), logs: raw.map(logsOf).map((y, i) => y && cleaned(y, i)) };
}

export function pairScalesOf({ levels, logs }: CleanedColumns, pair: DiagnosedSeries[]): PairScales {
  const pairIn = (inLogs: boolean[]): ScaledPair | undefined => {
    const [y, x] = inLogs.map((isLog, i) => (isLog ? logs : levels)[i]);
    return y && x && scaledPair([y, x], inLogs);
  };
  return choosePairScales(
    pairIn,
    pair.map(({ finding }) => finding),
  );
}

export interface ComparedColumns {
  sample: Sample;
  levels: Float64Array[];
  /** On the scale of the relation that was found, or else the one on which it was sought. */
  columns: Float64Array[];
  inLogs: boolean[];
  /** Whether a column after the first drifts. */
  regressorDrifts: boolean;
}

/** `pair` is the verdict on two columns. */
export function comparedColumns(
  series: DiagnosedSeries[],
  pair: PairFinding | null,
  settings: Settings,
): ComparedColumns {
  const sample = completeSample(
    series.map(({ values }) => values),
    settings.gaps,
  );
  const { length } = sample.rows;
  if (length < FEWEST_TO_TEST)
    throw new InputError(`they share too few rows (${length}; at least ${FEWEST_TO_TEST} are needed)`);
  const raw = series.map(({ values }) => valuesOn(sample, values));
  raw.forEach((x, i) => {
    const original = series[raw.slice(0, i).findIndex((earlier) => exactRelation([earlier, x]))] as
      DiagnosedSeries | undefined;
    if (original)
      throw new InputError(
        `"${series[i].name}" is calculated from "${original.name}", which leaves no random part to test`,
      );
  });
  const cleaned = cleanTogether(series, raw, sample, settings);
  const { levels, logs } = cleaned;
  const wanted = pair
    ? (pair.gap?.shape.logs ?? pairScalesOf(cleaned, series).fitted.logs)
    : series.map(({ finding }) => finding.scale === 'logs');
  const inLogs = wanted.map((isWanted, i) => isWanted && logs[i] !== undefined);
  const columns = levels.map((y, i) => (inLogs[i] && logs[i]) || y);
  return {
    sample,
    levels,
    columns,
    inLogs,
    regressorDrifts: columns.slice(1).some((x) => Math.abs(driftRatio(x)) > DRIFTING),
  };
}
