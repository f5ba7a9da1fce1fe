// What happened in a series, in its owner's units.
import type { SeriesEvent, SeriesFinding } from '../../core/diagnosis/findings';
import { roughly, type RowLabel } from '../format';
import { stretchLabel } from './phrases';
import { describeVariance } from './verdict';

export function isOngoing({ to }: SeriesEvent, { sample: { rows } }: SeriesFinding): boolean {
  return to === rows[rows.length - 1];
}

/** With as many digits as it takes to tell them apart. */
function apart(a: number, b: number): [string, string] {
  const digits = Math.min(Math.max(Math.ceil(Math.log10(Math.abs(a / (a - b)) || 1)) + 2, 3), 15);
  return [roughly(a, digits), roughly(b, digits)];
}

export function describeEvent(event: SeriesEvent, finding: SeriesFinding, label: RowLabel): string {
  const { kind, from, to, size, before, after, peak } = event;
  const it = finding.total ? 'Its increments' : 'It';
  const does = (verb: string): string => `${it} ${verb}${finding.total ? '' : 's'}`;
  const usual = before ?? after ?? 0;
  const [level, furthest] = apart(usual, peak?.value ?? after ?? 0);
  const isUp = (peak?.value ?? 0) > usual;
  const lasts = isOngoing(event, finding);
  const when = lasts ? `from ${label(from)} to the end` : `from ${stretchLabel(event, label)}`;
  switch (kind) {
    case 'shift':
      return `${does('shift')} from about ${level} to ${furthest} at ${label(from)}.`;
    case 'spike':
      return `${does(isUp ? 'spike' : 'dip')} to ${furthest} at ${label(peak?.row ?? from)}${lasts ? ', the very end' : ''}, from about ${level}.`;
    case 'episode':
      return `${it} ${finding.total ? 'are' : 'is'} unsettled ${when}, going as ${isUp ? 'high' : 'low'} as ${furthest} from about ${level}.`;
    case 'flatline':
      return `${does('stand')} still at ${furthest} for ${size} values, ${when}.`;
    case 'bubble': {
      const reading = finding.mayBePrice ? ' In a price, that may have been a bubble.' : '';
      const end = after === null ? '' : ` to ${roughly(after)}`;
      return `${does('climb')} ever faster from ${level} (${label(from)}) to ${furthest} (${label(peak?.row ?? to)}), and ${finding.total ? 'fall' : 'falls'} back${end} by ${label(to)}.${reading}`;
    }
    case 'variance':
      return `Its shocks ${describeVariance({ ratio: size, row: from === to ? from : null }, label)}.`;
  }
}

export const EVENT_NAMES: Record<SeriesEvent['kind'], string> = {
  shift: 'Shift',
  spike: 'Spike',
  episode: 'Unsettled',
  flatline: 'Flat',
  bubble: 'Rise and fall',
  variance: 'Change in variance',
};
