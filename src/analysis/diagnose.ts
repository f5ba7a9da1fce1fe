import type { Findings } from '../core/diagnosis/findings';
import { diagnosePair } from '../core/diagnosis/pair';
import { choosePairs, limitFalseDiscoveries, MOST_AUTO_PAIRED, type PairChoice } from '../core/diagnosis/pairs';
import { GAPS, type GapPolicy } from '../core/diagnosis/sample';
import { diagnoseSeries } from '../core/diagnosis/series';
import { diagnoseSystem } from '../core/diagnosis/system';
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
  const { columns, ...given } = options;
  const { pairs: choice, ...resolved } = resolveOptions('diagnose', DIAGNOSE_OPTIONS, given);
  const settings = { ...resolved, periods: seasonalPeriods(dataset.time) };
  const selected = columns ? selectSeries(dataset, columns) : dataset.series;
  const diagnosed = selected.map((column, i) => {
    onProgress?.(`Testing column ${i + 1} of ${selected.length}`, (0.7 * i) / selected.length);
    return { ...column, finding: diagnoseSeries(column, settings) };
  });
  const series = diagnosed.map(({ finding }) => finding);
  const { pairs, leftOut } = choosePairs(series, choice);
  const tested = pairs.map(([first, second], i) => {
    onProgress?.(`Testing pair ${i + 1} of ${pairs.length}`, 0.7 + (0.3 * i) / pairs.length);
    return diagnosePair(diagnosed[first], diagnosed[second], settings);
  });
  return {
    level: settings.level,
    series,
    pairs: limitFalseDiscoveries(tested, settings.level),
    system: choice === 'none' ? null : diagnoseSystem(diagnosed, settings),
    unpaired: leftOut,
  };
}
