import type { Findings } from '../core/diagnosis/findings';
import { columnsToPair, diagnosePairs, MOST_AUTO_PAIRED, type PairChoice } from '../core/diagnosis/pairs';
import { GAPS, type GapPolicy } from '../core/diagnosis/sample';
import { diagnoseSeries } from '../core/diagnosis/series';
import { LEVEL, simulationOptions } from '../core/methods/common-options';
import { resolveOptions, type ChoiceOption } from '../core/methods/options';
import { seasonalPeriods } from '../input/calendar';
import type { Dataset } from '../input/dataset';
import { toDiagnosis, type Diagnosis } from '../report/diagnosis';
import { rowLabelOf } from './row-label';
import { selectSeries } from './select';

const PAIRS: ChoiceOption<PairChoice> = {
  type: 'choice',
  title: 'Pairs',
  description: 'Which pairs of columns are tested for cointegration.',
  choices: { auto: `the first ${MOST_AUTO_PAIRED} unit-root columns`, all: 'every pair', none: 'no pair' },
  default: 'auto',
};

export const DIAGNOSE_OPTIONS = { level: LEVEL, pairs: PAIRS, gaps: GAPS, seed: simulationOptions(0).seed };

export interface DiagnoseOptions {
  /** The series to diagnose; all by default. */
  columns?: string[];
  pairs?: PairChoice;
  level?: number;
  gaps?: GapPolicy;
  /** For the few p-values that are simulated. */
  seed?: number;
}

/** `done` runs from 0 to 1. */
export type ProgressListener = (message: string, done: number) => void;

/** Verdicts on each series and each pair, the same as `tsdiag diagnose --json` prints. */
export function diagnose(dataset: Dataset, options: DiagnoseOptions = {}): Diagnosis {
  return toDiagnosis(examine(dataset, options), dataset.notes, rowLabelOf(dataset));
}

export function examine(dataset: Dataset, options: DiagnoseOptions, onProgress?: ProgressListener): Findings {
  const { columns, ...settings } = options;
  const { level, pairs, gaps } = resolveOptions('diagnose', DIAGNOSE_OPTIONS, settings);
  const selected = columns ? selectSeries(dataset, columns) : dataset.series;
  const periods = seasonalPeriods(dataset.time);
  const diagnosed = selected.map((series, i) => {
    onProgress?.(`Testing column ${i + 1} of ${selected.length}`, (0.7 * i) / selected.length);
    return { ...series, finding: diagnoseSeries(series, level, periods, gaps) };
  });
  const paired = columnsToPair(diagnosed, pairs);
  return {
    level,
    series: diagnosed.map(({ finding }) => finding),
    pairs: diagnosePairs(paired.columns, level, gaps, (done, total) =>
      onProgress?.(`Testing pair ${done + 1} of ${total}`, 0.7 + (0.3 * done) / total),
    ),
    system: null,
    unpaired: paired.leftOut,
  };
}
