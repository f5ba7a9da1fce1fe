import { read } from '../../src';
import { firstDay } from '../../src/input/calendar';

export const valuesIn = ({ series }) => Object.fromEntries(series.map(({ name, values }) => [name, [...values]]));
export const values = (contents, choices) => valuesIn(read(contents, choices));
export const notes = (contents, choices) => read(contents, choices).notes.join(' ');
export const timeIn = ({ time }) => time && `${time.frequency} from ${firstDay(time)}`;

/** The text under each series' flag. */
export function flagged(text, choices) {
  const lines = text.replace(/^\uFEFF/, '').split(/\r\n?|\n/);
  return read(text, choices).series.map(({ header: { start, end } }) =>
    lines
      .slice(start.line, end.line + 1)
      .map((line, i, all) =>
        line.slice(i === 0 ? start.character : 0, i === all.length - 1 ? end.character : undefined),
      )
      .join('\n'),
  );
}
