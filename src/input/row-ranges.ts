// Sets of rows as people write them: "2-40,45,50-", counted from 1.
import { listItems } from '../core/lists';
import { wrongChoice, type Choices } from './choices';

const MOST_LISTED = 12;

/** Whether a zero-based line is in the set that a choice gives; undefined if it gives none. */
export function chosenLines(choices: Choices, name: 'rows' | 'skipRows'): ((line: number) => boolean) | undefined {
  if (choices[name] === '') return undefined;
  const ranges = listItems(choices[name].replace(/\s*([-–:])\s*/g, '$1')).map((part) => {
    const match = /^(\d+)(?:([-–:])(\d*))?$/.exec(part);
    const [first, last] = match ? [Number(match[1]), match[2] ? Number(match[3] || Infinity) : Number(match[1])] : [];
    if (!first || !last || last < first) throw wrongChoice(name, choices[name]);
    return { first, last };
  });
  return (line) => ranges.some(({ first, last }) => line + 1 >= first && line + 1 <= last);
}

/** The runs of rows that satisfy `holds`, by their lines. A long list ends in an ellipsis. */
export function describeRows(
  rowCount: number,
  lineOf: (row: number) => number,
  holds: (row: number) => boolean,
): string {
  const runs: string[] = [];
  for (let first = 0; first < rowCount; first++) {
    if (!holds(first)) continue;
    if (runs.length === MOST_LISTED) return `${runs.join(', ')}, …`;
    let last = first;
    while (last + 1 < rowCount && holds(last + 1)) last++;
    runs.push(last > first ? `${lineOf(first) + 1}-${lineOf(last) + 1}` : String(lineOf(first) + 1));
    first = last;
  }
  return runs.join(', ');
}
