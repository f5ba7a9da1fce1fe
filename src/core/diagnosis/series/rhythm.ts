// What the autocorrelations of a steady series show: an irregular cycle, or nothing at all.
import { attempt, InputError } from '../../errors';
import { autocorrelations } from '../../numerics/autocorrelation';
import { normalize } from '../../numerics/trend';
import { decisive, type Inquiry } from '../inquiry';
import { CYCLE, SIDE_BAND, WHITE_NOISE } from '../policy';

/** Its mean length in observations: the lag at which the autocorrelations, after a clear trough, clearly peak again. */
export function irregularCycle(series: Float64Array): number | null {
  const y = normalize(series.subarray(-CYCLE.values), 'c');
  const acf = [1, ...autocorrelations(y, Math.min(Math.floor(y.length / CYCLE.fewest), CYCLE.longest))];
  const crossing = acf.findIndex((correlation) => correlation < 0);
  if (crossing < 0) return null;
  const error = Math.sqrt(acf.slice(0, crossing + 1).reduce((total, own) => total + 2 * own * own, -1) / y.length);
  const least = Math.max(CYCLE.least, CYCLE.errors * error);
  const later = acf.slice(crossing);
  const highest = Math.max(...later);
  const at = acf.findIndex(
    (own, lag) => lag > crossing && own > CYCLE.ofHighest * highest && own >= acf[lag - 1] && own > acf[lag + 1],
  );
  if (at < CYCLE.shortest || !(acf[at] > least) || Math.min(...acf.slice(0, at)) > -CYCLE.least) return null;
  const [before, peak, after] = acf.slice(at - 1, at + 2);
  return Number((at + (before - after) / (2 * (before - 2 * peak + after))).toPrecision(3));
}

/** What is left of a season that changes shape has that season's length, a multiple or a part of it. */
export function cycleBeside(seasons: { period: number }[], y: Float64Array): number | null {
  const length = irregularCycle(y);
  const isEcho = ({ period }: { period: number }): boolean => {
    const ratio = Math.max(period / Number(length), Number(length) / period);
    return ratio < CYCLE.echoes && Math.abs(ratio - Math.round(ratio)) < SIDE_BAND;
  };
  return seasons.some(isEcho) ? null : length;
}

/** Null where it cannot be tested. A longer reach is cited only if it finds what the usual one does not. */
export function isWhiteNoise(inquiry: Inquiry, raw: Float64Array): boolean | null {
  const level = inquiry.level(WHITE_NOISE.fraction);
  const tests = [...new Set(WHITE_NOISE.lags.map((lags) => Math.min(lags, Math.floor(raw.length / 4))))].flatMap(
    (lags) => {
      const test = attempt(() => inquiry.consult('ljung-box', [raw], { lags, level }));
      return test instanceof InputError ? [] : test;
    },
  );
  const cited = tests.find(({ reject }) => reject) ?? tests.at(0);
  return cited
    ? !decisive(inquiry.keep(cited, { question: 'autocorrelation', testedOn: 'level', scale: 'level' })).reject
    : null;
}
