// Notes on the columns that are not tested, and on the cells that count as missing.
import { removeSentinels } from '../cells/sentinels';
import { howToSet } from '../choices';
import { place, quoted, quotedList, type Context } from '../context';
import type { NumericRole, Role } from './roles';

/** Beyond this many notes of one kind, the rest are only counted. */
const MOST_REMARKS = 12;

export function untestedRemarks(roles: Role[], lines: Uint32Array, context: Context): string[] {
  const remarks = roles.flatMap((entry) => {
    const name = `"${entry.column.name}"`;
    switch (entry.role) {
      case 'series':
        return [];
      case 'calendar':
      case 'index':
        return `${name} numbers the rows or periods and is not tested.`;
      case 'id':
        return `${name} holds codes and is not tested.`;
      case 'empty':
        // A trailing delimiter makes a column that nobody meant.
        return entry.column.written ? `${name} has no values and is not tested.` : [];
      case 'text': {
        const row = entry.firstUnreadable;
        return `${name} is not tested: ${quoted(entry.column.at(row))} on ${place(context, entry.column.line ?? lines[row])} is not a number.`;
      }
    }
  });
  return abridged(remarks, 'more columns are not tested');
}

/** Also removes the sentinels that it reports. */
export function cleanSeries(series: NumericRole[], lines: Uint32Array, context: Context): string[] {
  const remarks = series.flatMap(({ column, numbers: { values, unreadable, ignored } }) => {
    const sentinels = [...(context.choices.sentinels === 'keep' ? [] : removeSentinels(values))];
    return [
      ...unreadable
        .slice(0, 1)
        .map(
          (row) =>
            `Cells of "${column.name}" that are not numbers and count as missing: ${unreadable.length}, ` +
            `the first ${quoted(column.at(row))} on ${place(context, column.line ?? lines[row])}.`,
        ),
      ...sentinels.map(([value, count]) => {
        context.reading.found.sentinels = 'auto';
        return `In "${column.name}", ${value} lies far outside the data and counts as missing (${count} of ${values.length} cells). If it is data, set ${howToSet('sentinels')}.`;
      }),
      ...(ignored.size > 0
        ? [`Flags or units after the values of "${column.name}" are ignored: ${quotedList([...ignored.keys()])}.`]
        : []),
    ];
  });
  return abridged(remarks, 'more notes of these kinds are not shown');
}

function abridged(remarks: string[], rest: string): string[] {
  return remarks.length > MOST_REMARKS + 1
    ? [...remarks.slice(0, MOST_REMARKS), `${remarks.length - MOST_REMARKS} ${rest}.`]
    : remarks;
}
