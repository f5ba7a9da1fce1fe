// How fast a gap from equilibrium closes, and which series close it, in numbers and in words.
import { excludesZero, type KnownInterval } from '../../common/fitting/intervals';
import { halfLifeOf } from '../../common/regimes/regimes';
import { listed, percent, periods, withInterval } from '../../common/fitting/wording';

export type Correction = {
  /** The fraction of the gap that closes in one period, −β′α. */
  speed: KnownInterval;
  /** ln ½ / ln |1 − speed|, which leaves out the lagged changes; null if the gap does not shrink. */
  halfLife: number | null;
  /** Each series' part of the speed. */
  parts: KnownInterval[];
};

/**
 * `slopeOf` gives the response to the gap of a weighted sum of the equations, and `gapWeights` are the weights whose
 * sum is the change in the gap.
 */
export function correctionOf(gapWeights: number[], slopeOf: (weights: number[]) => KnownInterval): Correction {
  const closing = gapWeights.map((weight) => -weight);
  const speed = slopeOf(closing);
  const parts = closing.map((_, i) => slopeOf(closing.map((weight, j) => (i === j ? weight : 0))));
  return { speed, halfLife: halfLifeOf(1 - speed.estimate), parts };
}

/** A clause, such as "the gap closes by 40% (…) a period, a half-life of 1.4 periods". */
export function describeSpeed({ speed, halfLife }: Correction, subject = 'the gap'): string {
  const range = `${percent(speed.lower)} to ${percent(speed.upper)}`;
  if (!excludesZero(speed)) return `there is no clear correction (${range} of the gap a period, at 95%)`;
  if (speed.estimate < 0) return `${subject} widens, by ${percent(-speed.estimate)} a period`;
  const closing = `${subject} closes by ${withInterval(speed, percent)} a period`;
  if (speed.lower > 1) return `${closing}, so it overshoots`;
  return halfLife === null
    ? closing
    : `${closing}, a half-life of ${halfLife < 1 ? 'under one period' : periods(halfLife)}`;
}

export function describeAdjusters({ parts }: Pick<Correction, 'parts'>, names: string[]): string {
  const where = (holds: (part: KnownInterval) => boolean): number[] =>
    parts.flatMap((part, i) => (holds(part) ? i : []));
  const [closers, wideners] = [where((part) => part.lower > 0), where((part) => part.upper < 0)];
  const passive = where((part) => !excludesZero(part));
  if (passive.length === parts.length) return 'no single series clearly does the adjusting.';
  const subject = (group: number[], one: string, many: string): string | false =>
    group.length > 0 && `${listed(group.map((i) => names[i]))} ${group.length === 1 ? one : many}`;
  const fractions = listed(closers.map((i) => percent(parts[i].estimate)));
  const clauses = [
    subject(
      closers,
      `does the adjusting`,
      `${closers.length === 2 ? 'both' : 'all'} adjust, by ${fractions} of the gap`,
    ),
    subject(wideners, 'moves so as to widen the gap', 'move so as to widen the gap'),
    subject(passive, 'shows no clear response', 'show no clear response'),
  ];
  return `${clauses.filter(Boolean).join('; ')}.`;
}

/** The speed and its interval, in percent. */
export function speedCells({ estimate, lower, upper }: KnownInterval): number[] {
  return [estimate, lower, upper].map((fraction) => 100 * fraction);
}
