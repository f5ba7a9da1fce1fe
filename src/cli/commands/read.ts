import type { StationaryDataset } from '../../analysis/make-stationary';
import { firstDay } from '../../input/calendar';
import type { Dataset } from '../../input/dataset';
import { forTerminal, readingText } from '../text';
import { load, refuseFlags, splitFlags, type Command } from './common';

export const command: Command = async ([file], given, onProgress) => {
  const [choices, sample, flags] = splitFlags(given);
  refuseFlags('read', { ...sample, ...flags });
  const dataset = await load(file, choices, onProgress);
  return { json: () => toReading(dataset), text: () => forTerminal(readingText(dataset)) };
};

/** What `tsdiag read --json` prints. It leaves out the dialect, so that the same data give the same output. */
export function toReading({ series, time, notes }: Dataset | StationaryDataset): object {
  return {
    series: series.map(({ name, values, ...rest }) => ({
      name,
      ...('recipe' in rest && { recipe: rest.recipe }),
      values: Array.from(values, (v) => (Number.isNaN(v) ? null : v)),
    })),
    time: { start: time && firstDay(time), frequency: time?.frequency ?? null },
    notes,
  };
}
