import {
  type Settings,
  diagnosePair,
  countPairs,
  limitFalseDiscoveries,
  choosePairs,
  type PairChoice,
  type PairSelection,
  diagnoseSystem,
  diagnoseSeries,
} from '../core/diagnosis';
import type { DiagnosedSeries, Findings, PairFinding, SystemFinding } from '../core/diagnosis/findings';
import { GAPS, type GapPolicy, type NamedSeries } from '../core/sample';
import { LEVEL, simulationOptions } from '../core/methods/framework/common-options';
import { resolveOptions, type ChoiceOption } from '../core/methods/framework/options';
import type { ScaleChoice, Scales } from '../core/methods/framework/sample-options';
import type { Dataset } from '../input/dataset';
import { toDiagnosis, type Diagnosis } from '../report/diagnosis-json';
import { fixedScales } from './fixed-scales';
import { preparedAsAsked, type SampleOptions } from './prepare';
import { rowLabelOf } from './row-label';
import { selectSeries } from './select';

const PAIRS: ChoiceOption<PairChoice> = {
  type: 'choice',
  title: 'Pairs',
  description: 'Which pairs of columns are tested for cointegration.',
  choices: { auto: 'those that wander; of many, the promising ones', all: 'every pair', none: 'no pair' },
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
  /** Fixes the scale of every series, or of those named. */
  scale?: ScaleChoice | Scales;
}

/** Verdicts on each series and each pair, the same as `tsdiag diagnose --json` prints. */
export function diagnose(data: Dataset, given?: DiagnoseOptions & SampleOptions): Diagnosis {
  const [dataset, options] = preparedAsAsked(data, given);
  return toDiagnosis(findingsOf(dataset, options), dataset.notes, rowLabelOf(dataset));
}

/** The steps of a diagnosis, for whoever does the work: each column, each pair and the system, and the conclusion. */
export interface DiagnosisPlan {
  columns: NamedSeries[];
  settings: Settings;
  pairsAmong: (diagnosed: DiagnosedSeries[]) => PairSelection;
  wantsSystem: boolean;
  conclude: (
    diagnosed: DiagnosedSeries[],
    selection: PairSelection,
    pairs: PairFinding[],
    system: SystemFinding | null,
  ) => Findings;
}

export function planDiagnosis(dataset: Dataset, { columns, scale, ...given }: DiagnoseOptions): DiagnosisPlan {
  const { pairs: choice, ...resolved } = resolveOptions('diagnose', DIAGNOSE_OPTIONS, given);
  const settings = { ...resolved, stamps: dataset.time?.stamps, scales: fixedScales(dataset, scale) };
  return {
    columns: columns ? selectSeries(dataset, columns) : dataset.series,
    settings,
    pairsAmong: (diagnosed) => choosePairs(diagnosed, choice, settings),
    wantsSystem: choice !== 'none',
    conclude(diagnosed, selection, examined, system) {
      const pairs = limitFalseDiscoveries(examined, selection.passedOver, settings.level);
      return {
        level: settings.level,
        series: diagnosed.map(({ finding }) => finding),
        pairs,
        system,
        pairCounts: countPairs(pairs, selection),
      };
    },
  };
}

/** In this thread; see src/pool for several. */
export function findingsOf(dataset: Dataset, options: DiagnoseOptions): Findings {
  const { columns, settings, pairsAmong, wantsSystem, conclude } = planDiagnosis(dataset, options);
  const diagnosed = columns.map((column) => ({ ...column, finding: diagnoseSeries(column, settings) }));
  const selection = pairsAmong(diagnosed);
  return conclude(
    diagnosed,
    selection,
    selection.pairs.map(([first, second]) => diagnosePair(diagnosed[first], diagnosed[second], settings)),
    wantsSystem ? diagnoseSystem(diagnosed, settings) : null,
  );
}
