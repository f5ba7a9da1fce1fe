import { InputError, UsageError } from '../core/errors';
import type { Dataset } from '../input/dataset';

const LISTED_NAMES = 20;

export function selectSeries<Data extends Dataset>(dataset: Data, names: string[]): Data['series'] {
  const repeated = names.find((name, i) => names.indexOf(name) !== i);
  if (repeated !== undefined) throw new UsageError(`The column "${repeated}" is named twice.`);
  return names.map((name) => {
    const series = dataset.series.find((candidate) => candidate.name === name);
    if (series) return series;
    const reason = dataset.notes.find((note) => note.startsWith(`"${name}" `));
    throw new InputError(`There is no series "${name}". ${reason ? `${reason} ` : ''}${listSeries(dataset)}`);
  });
}

export function listSeries({ series }: Dataset): string {
  const names = series.slice(0, LISTED_NAMES).map(({ name }) => name);
  return `The series are: ${names.join(', ')}${series.length > LISTED_NAMES ? ', …' : '.'}`;
}
