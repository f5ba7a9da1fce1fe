import { simulationOptions } from '../framework/common-options';
import { defineTest } from '../framework/method';
import { NO_MONOTONE_RELATION } from './common/hypotheses';
import { distinctRanks, monotoneNull } from './common/monotone-null';
import { seriesFigure } from './common/pair-figures';
import { NULL_MODEL } from './common/unrelated-walks';

/**
 * The dates after the first at which both series set a strict new maximum or minimum. `running` gets the count so far.
 */
function jointRecords(y: Float64Array, x: Float64Array, running?: Float64Array): number {
  let [yLow, yHigh, xLow, xHigh] = [y[0], y[0], x[0], x[0]];
  let count = 0;
  for (let t = 1; t < y.length; t++) {
    if ((y[t] < yLow || y[t] > yHigh) && (x[t] < xLow || x[t] > xHigh)) count++;
    if (y[t] < yLow) yLow = y[t];
    if (y[t] > yHigh) yHigh = y[t];
    if (x[t] < xLow) xLow = x[t];
    if (x[t] > xHigh) xHigh = x[t];
    if (running) running[t] = count;
  }
  return count;
}

/** Escribano, Sipols and Aparicio (2006), as (26) of Nachane's survey: joint records over ln n. */
function recordStatistic([y, x]: Float64Array[]): number {
  return jointRecords(y, x) / Math.log(y.length);
}

/** The geometric mean of the numbers of records that each series sets. */
function ownRecords([y, x]: Float64Array[]): number {
  return Math.sqrt(jointRecords(y, y) * jointRecords(x, x));
}

export const recordCointegration = defineTest(
  {
    id: 'record-cointegration',
    title: 'Record-counting cointegration',
    family: 'cointegration',
    columns: { min: 2, max: 2 },
    ...NO_MONOTONE_RELATION,
    definition:
      'The number of dates at which both series set a new record, high or low, over ln n. Series with a monotone ' +
      'relation set their records together. Drift and correlated changes also produce joint records, so the p-value ' +
      'is simulated from a model fitted to the changes, as in rank-cointegration but with an estimated drift. Each ' +
      "simulated count is scaled to the data's own numbers of records, without which little power would remain. It " +
      'still has much less than the rank test. Rows × 2 × replications is limited to 300 million. Built from the ' +
      'description in Nachane’s survey; the null model is this program’s own.',
    reference: 'Escribano, Sipols and Aparicio (2006), as described in Nachane’s survey',
    options: { nullModel: NULL_MODEL, ...simulationOptions(999) },
  },
  (columns, { level, ...options }) => {
    const [y, x] = columns;
    const observed = recordStatistic(columns);
    const observedOwn = ownRecords(columns);
    const of = (paths: Float64Array[]): number => (recordStatistic(paths) * observedOwn) / ownRecords(paths);
    // Scaling by their own records takes out most of the effect of drift, so an estimate of it is enough.
    const statistic = { tail: 'upper', observed, of, fit: { drift: 'estimated', allowsForReversal: false } } as const;
    const { distribution, warnings } = monotoneNull(distinctRanks(columns), statistic, { ...options, level });
    return {
      nobs: y.length,
      statistic: observed,
      distribution,
      options,
      details: { jointRecords: jointRecords(y, x) },
      warnings,
      present: ({ names }) => {
        const running = new Float64Array(y.length);
        const count = jointRecords(y, x, running);
        const needed = Math.floor(distribution.criticalValue(level) * Math.log(y.length) + 1e-9) + 1;
        return {
          remark: `${names[0]} and ${names[1]} set ${count} of their records together; ${needed} or more would point to a relation.`,
          figures: [
            {
              kind: 'time',
              title: 'Joint records',
              caption:
                'The count so far. It keeps growing for related series, and soon stalls for unrelated ones without drift.',
              traces: [
                { label: 'Joint records', values: running },
                { label: 'Needed to reject', values: new Float64Array(y.length).fill(needed), isGuide: true },
              ],
            },
            seriesFigure(columns, names),
          ],
        };
      },
    };
  },
);
