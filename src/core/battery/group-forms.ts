// The forms in which two or more columns are tested together, from what their diagnosis found.
import { comparedColumns, diagnosePair, diagnoseSystem, type Settings } from '../diagnosis';
import type { DiagnosedSeries, GapShape, PairFinding, SystemFinding } from '../diagnosis/findings';
import type { Form } from './placement';
import { seriesSubject, type SeriesSubject } from './series-forms';

export interface GroupSubject {
  /** Each column by itself, on its own rows. */
  members: SeriesSubject[];
  /** The verdict on two columns, or on more; null where there is none. */
  pair: PairFinding | null;
  system: SystemFinding | null;
  /** On their shared rows, without fixed seasons and outliers, and on the scale on which they are compared. */
  compared: Form;
  /** The same without logs. */
  inLevels: Form;
  /** Whether a column after the first drifts. */
  regressorDrifts: boolean;
}

/** For columns that could each be diagnosed. */
export function groupSubject(series: DiagnosedSeries[], settings: Settings): GroupSubject {
  const names = series.map(({ name }) => name);
  const pair = series.length === 2 ? diagnosePair(series[0], series[1], settings) : null;
  const { sample, levels, columns, inLogs, regressorDrifts } = comparedColumns(series, pair, settings);
  const system = diagnoseSystem(series, settings);
  return {
    members: series.map((own) => seriesSubject(own, settings.stamps)),
    pair,
    system: system?.columns.length === series.length ? system : null,
    compared: { label: labelOf(inLogs, names), names, columns, sample },
    inLevels: { label: 'levels', names, columns: levels, sample },
    regressorDrifts,
  };
}

function labelOf(inLogs: boolean[], names: string[]): string {
  if (inLogs.every(Boolean)) return 'logs';
  return inLogs.includes(true) ? `levels with ${names.filter((_, i) => inLogs[i]).join(' and ')} in logs` : 'levels';
}

export function formOfRelation({ pair }: GroupSubject): GapShape['form'] | undefined {
  return pair?.gap?.shape.form;
}

/** The column by itself, if a test has only that one. */
export function memberTested({ members }: GroupSubject, names: string[]): SeriesSubject | undefined {
  return names.length === 1 ? members.find(({ finding }) => finding.name === names[0]) : undefined;
}
