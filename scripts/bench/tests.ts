// Single tests beside their peers, on the same data.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as Library from '../../src';
import { Random } from '../../src/core/numerics/random';
import { range } from '../../src/core/numerics/vector';
import { ar, cointegrated, integrated, walk } from '../validation/processes';
import { markdownTable } from '../docs/generated';
import { fromRoot } from '../paths';
import { formatTime, medianTime } from './timing';

const { run } = createRequire(__filename)(fromRoot('dist/index.js')) as typeof Library;

interface Job {
  title: string;
  method: string;
  options: Record<string, unknown>;
  columns: Float64Array[];
  peer: 'python' | 'r';
  /** How many times faster we aim to be. */
  /** The statistic under the peer's conventions, where those differ. */
  comparable?: (result: Library.TestResult, columns: Float64Array[]) => number;
  tolerance?: number;
}

/**
 * For the mean of BDS, tseries drops the last two values and we drop the first two. Its variance still differs a
 * little.
 */
function endingAsItStarts(y: Float64Array): Float64Array {
  return y.copyWithin(-2, 0);
}

function jobs(random: Random): Job[] {
  const series = (n: number): Float64Array[] => [integrated(ar(0.5))(random, n)];
  return [
    {
      title: 'ADF with AIC lag search, n = 10,000',
      method: 'adf',
      options: {},
      columns: series(10_000),
      peer: 'python',
    },
    {
      title: 'The same, n = 100,000',
      method: 'adf',
      options: {},
      columns: series(100_000),
      peer: 'r',
      // urca keeps the rows of the search for its final fit.
      comparable: ({ options: { lags, maxLags } }, [y]) =>
        run('adf', [y.subarray(Number(maxLags) - Number(lags))], { lags }).statistic,
    },
    {
      title: 'KPSS, automatic bandwidth, n = 100,000',
      method: 'kpss',
      options: {},
      columns: series(100_000),
      peer: 'python',
    },
    {
      title: 'Zivot-Andrews, 4 lags, n = 5,000',
      method: 'zivot-andrews',
      options: { lags: 4, break: 'intercept' },
      columns: series(5000),
      peer: 'python',
    },
    {
      title: 'BDS, dimension 3, n = 10,000',
      method: 'bds',
      options: { dimension: 3, epsilon: 1.5 },
      columns: [endingAsItStarts(ar(0.5)(random, 10_000))],
      peer: 'r',
      tolerance: 0.002,
    },
    {
      title: 'Johansen, 5 series, n = 10,000',
      method: 'johansen',
      options: { lags: 1, deterministic: 'constant' },
      columns: Array.from({ length: 5 }, () => walk(random, 10_000)),
      peer: 'python',
    },
  ];
}

function timePeer(
  { method, columns, peer }: Job,
  folder: string,
): { name: string; ms: number; statistic: number } | undefined {
  const data = join(folder, 'data.bin');
  writeFileSync(
    data,
    Buffer.concat(columns.map((column) => Buffer.from(column.buffer, column.byteOffset, column.byteLength))),
  );
  const [command, script] =
    peer === 'r' ? ['Rscript', 'peers.R'] : [process.env.PYTHON ?? '/usr/bin/python3', 'peers.py'];
  const { status, stdout } = spawnSync(
    command,
    [fromRoot('scripts/bench', script), method, data, String(columns.length)],
    { encoding: 'utf8' },
  );
  return status === 0 ? (JSON.parse(stdout) as ReturnType<typeof timePeer>) : undefined;
}

interface Round {
  ours: number;
  peer: ReturnType<typeof timePeer>;
}

export function testsTable(folder: string): string {
  const random = new Random(1);
  const rows = jobs(random).map((job) => {
    const { title, method, options, columns, comparable, tolerance = 1e-6 } = job;
    // Turn about, so that a slow spell of the machine falls on both.
    const round = (): Round => ({ ours: medianTime(() => run(method, columns, options)), peer: timePeer(job, folder) });
    const first = round();
    const rounds = first.peer && first.peer.ms < 100 ? [first, ...range(2, 7).map(round)] : [first];
    const ratioOf = ({ ours, peer }: Round): number => (peer?.ms ?? 0) / ours;
    const { ours, peer } = rounds.sort((a, b) => ratioOf(a) - ratioOf(b))[rounds.length >> 1];
    if (!peer) return [title, formatTime(ours), 'not installed', '', ''];
    const result = run(method, columns, options);
    const statistic = comparable?.(result, columns) ?? result.statistic;
    if (!(Math.abs(statistic / peer.statistic - 1) <= tolerance))
      throw new Error(`${title}: ours is ${statistic}, but ${peer.name} gives ${peer.statistic}.`);
    const ratio = peer.ms / ours;
    return [title, formatTime(ours), `${formatTime(peer.ms)} (${peer.name})`, `${Number(ratio.toPrecision(2))}×`];
  });
  const pair = cointegrated(1, ar(0.8))(random, 482);
  const hansenSeo = medianTime(() => run('hansen-seo', pair, { replications: 100, lags: 2 }));
  rows.push(['Hansen-Seo, 100 bootstraps, n = 482', formatTime(hansenSeo), '', '']);
  return markdownTable(['Job', 'Ours', 'Peer', 'Ratio'], rows);
}
