// Run All Tests: every test that applies to some columns, set beside their diagnosis. See docs/battery.md.
import { version } from '../../package.json';
import { planBattery } from '../core/battery/plan';
import { runBattery, type Progress } from '../core/battery/run-battery';
import { type Settings, diagnoseSeries } from '../core/diagnosis';
import type { SeriesFinding } from '../core/diagnosis/findings';
import { UsageError } from '../core/errors';
import { resolveOptions } from '../core/methods/framework/options';
import type { Dataset } from '../input/dataset';
import type { ResultView } from '../protocol';
import { toBattery, type Battery } from '../report/battery/battery-json';
import { writeBattery, type BatteryFormat } from '../report/battery/document';
import { batteryPage } from '../report/battery/page';
import { DIAGNOSE_OPTIONS, type DiagnoseOptions } from './diagnose-dataset';
import { fixedScales } from './fixed-scales';
import { preparedAsAsked, type SampleOptions } from './prepare';
import { rowLabelOf } from './row-label';
import { listSeries, selectSeries } from './select';
import { timelineOf } from './timeline';

export type { Battery, BatteryFormat };

export const BATTERY_OPTIONS = {
  level: DIAGNOSE_OPTIONS.level,
  gaps: DIAGNOSE_OPTIONS.gaps,
  seed: DIAGNOSE_OPTIONS.seed,
};

export interface BatteryOptions extends Omit<DiagnoseOptions, 'columns' | 'pairs'> {
  /** One series, or several with the dependent one first. */
  columns: string[];
}

/** As many as Johansen's test takes; no other takes more. */
const MOST_COLUMNS = 12;

/**
 * Runs every test that applies, the same as `tsdiag battery --json` prints.
 *
 * @example battery(read(bytes), { columns: ['realgdp'] }).hypotheses?.timeDomain // ['H2']
 * @throws UsageError for a wrong option, and InputError for a column that the dataset lacks.
 */
export function battery(data: Dataset, given: BatteryOptions & SampleOptions): Battery {
  const [dataset, options] = preparedAsAsked(data, given);
  const steps = [...progressOf(dataset, options, settingsOf(dataset, options))];
  const own = toBattery(options.columns, steps[steps.length - 1], rowLabelOf(dataset));
  return { ...own, notes: [...own.notes, ...dataset.notes] };
}

/** Runs one test a step and yields the page so far. The first has only the diagnosis, and the last is complete.
 * `known` are findings on these very columns and settings. */
export function* batteryPages(
  dataset: Dataset,
  options: BatteryOptions,
  known: SeriesFinding[] = [],
): Generator<ResultView> {
  const settings = settingsOf(dataset, options);
  const label = rowLabelOf(dataset);
  for (const progress of progressOf(dataset, options, settings, known)) {
    const page = batteryPage(options.columns, progress, settings, label);
    yield { ...page, notes: [...page.notes, ...dataset.notes] };
  }
}

/** A finished page as one grouped table, with its notes and references. */
export function batteryDocument(page: ResultView, format: BatteryFormat): string {
  return writeBattery(page, format, version);
}

function settingsOf(dataset: Dataset, options: BatteryOptions | undefined): Settings {
  const { columns, scale, ...given } = options ?? {};
  if (!Array.isArray(columns) || columns.length === 0)
    throw new UsageError(`Name the column to test, or several to test together. ${listSeries(dataset)}`);
  if (columns.length > MOST_COLUMNS)
    throw new UsageError(`At most ${MOST_COLUMNS} columns can be tested together, not ${columns.length}.`);
  const resolved = resolveOptions('battery', BATTERY_OPTIONS, given);
  return { ...resolved, stamps: dataset.time?.stamps, scales: fixedScales(dataset, scale) };
}

function progressOf(
  dataset: Dataset,
  { columns }: BatteryOptions,
  settings: Settings,
  known: SeriesFinding[] = [],
): Generator<Progress> {
  const series = selectSeries(dataset, columns).map((own) => ({
    ...own,
    finding: known.find(({ name }) => name === own.name) ?? diagnoseSeries(own, settings),
  }));
  return runBattery(planBattery(series, settings), {
    ...settings,
    timelineOf: (sample) => timelineOf(dataset, sample),
  });
}
