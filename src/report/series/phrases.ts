// Pieces that the summary and the advice of a series share.
import type { SeriesFinding } from '../../core/diagnosis/findings';
import type { Season } from '../../core/seasonal-cycles';
import { listed, type RowLabel } from '../format';

const MOST_LISTED = 5;

/** "2001, 2008 and 2020", or the first few and how many more. */
export function someOf(items: string[]): string {
  if (items.length <= MOST_LISTED) return listed(items);
  return `${items.slice(0, MOST_LISTED - 1).join(', ')} and ${items.length - MOST_LISTED + 1} more`;
}

export function stretchLabel({ from, to }: { from: number; to: number }, label: RowLabel): string {
  return `${label(from)} to ${label(to)}`;
}

const ADJECTIVES = { day: 'daily', week: 'weekly', year: 'yearly' };

function nameOf({ unit, period, minutes }: Season): string {
  if (unit !== 'rows') return ADJECTIVES[unit];
  if (!minutes) return String(Number(period.toPrecision(4)));
  return minutes === 60
    ? 'hourly'
    : minutes % 60 === 0
      ? `${minutes / 60}-hour`
      : `${Number(minutes.toPrecision(3))}-minute`;
}

/** "daily and weekly patterns", or "cycle of 12 observations". */
export function seasonNames(seasons: Season[]): string {
  const names = listed(seasons.map(nameOf));
  const plural = seasons.length > 1 ? 's' : '';
  return seasons[0].unit === 'rows' && !seasons[0].minutes
    ? `cycle${plural} of ${names} observations`
    : `${names} pattern${plural}`;
}

export function breakRows({ breaks }: SeriesFinding, ...kinds: SeriesFinding['breaks'][number]['kind'][]): number[] {
  return breaks.filter(({ kind }) => kinds.includes(kind)).map(({ row }) => row);
}
