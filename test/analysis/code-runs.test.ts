// Runs the generated code. It is skipped without pandas or R, unless TSDIAG_REQUIRE_PEERS is set, as `.ci/run` does.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import * as p from '../../scripts/validation/processes';
import { codeForFile, codeForTable } from '../../src/analysis/code/recipe-code';
import { findingsOf } from '../../src/analysis/diagnose-dataset';
import { makeStationary } from '../../src/analysis/make-stationary';
import { Random } from '../../src/core/numerics/random';
import { read } from '../../src/input/read';

const works = (program, ...args) => spawnSync(program, args).status === 0;
const python = [process.env.PYTHON, 'python3', '/usr/bin/python3'].find(
  (own) => own && works(own, '-c', 'import pandas'),
);

const LANGUAGES = {
  python: { program: python, print: 'print(stationary.to_csv(index=False, header=False, float_format="%.17g"))' },
  r: {
    program: works('Rscript', '--version') ? 'Rscript' : undefined,
    print: 'write.table(stationary[-1], sep = ",", na = "", row.names = FALSE, col.names = FALSE)',
  },
};

const N = 360;
const season = (t) => 4 * Math.sin((2 * Math.PI * t) / 12);
const COLUMNS = {
  walk: p.walk,
  'growth "a", b': p.altered(p.drifting(0.5), (y, t) => 100 * Math.exp(0.02 * (y + season(t)))),
  trend: p.plus(p.noise, (_, t) => 0.05 * t + season(t)),
  shift: p.plus(p.noise, (fraction) => (fraction < 0.4 ? 0 : 6)),
  größe: p.altered(p.noise, (y, t) => (t < N / 2 ? y : 4 * y)),
  seasons: p.seasonalWalk(12, 0),
  twice: p.integrated(p.walk),
  meter: (random, n) =>
    p
      .integrated(p.altered(p.noise, Math.exp))(random, n)
      .map((y, t, all) => (t < 150 ? y : y - all[149])),
  visits: p.altered(p.ar(0.5), (y) => Math.floor(20 * Math.exp(1.3 * y))),
};
const values = Object.values(COLUMNS).map((process, i) => process(new Random(i + 1), N));
const month = (t) => new Date(Date.UTC(1990, t)).toISOString().slice(0, 10);
const cells = (t) => values.map((column, i) => ((t + 17 * i) % 120 === 50 ? '' : column[t].toFixed(6)));
const header = ['date', ...Object.keys(COLUMNS).map((name) => `"${name.replaceAll('"', '""')}"`)];
const rows = Array.from({ length: N }, (_, t) => [month(t), ...cells(t)]).filter((_, t) => t !== 200);

const FILES = {
  plain: [header, ...rows].map((row) => row.join(',')).join('\n'),
  'newest first, with decimal commas': [header, ...rows.toReversed()]
    .map((row) => row.join(';').replaceAll('.', ','))
    .join('\r\n'),
};

const folder = mkdtempSync(join(tmpdir(), 'tsdiag-code-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('the columns need the common steps', () => {
  const steps = new Set(makeStationary(read(FILES.plain)).series.flatMap(({ recipe }) => recipe));
  expect([...steps].sort()).toEqual(
    [
      'detrend',
      'diff',
      'even-variance',
      'increments',
      'log',
      'log1p',
      'remove-breaks',
      'remove-seasons',
      'seasonal-diff',
    ].sort(),
  );
});

for (const [language, { program, print }] of Object.entries(LANGUAGES)) {
  describe.skipIf(!program && !process.env.TSDIAG_REQUIRE_PEERS)(language, () => {
    const path = join(folder, `${language} data.csv`);

    function expectSameAsMakeStationary(code, dataset) {
      const script = join(folder, `script-${language}`);
      writeFileSync(script, `${code}\n${print}\n`);
      const printed = execFileSync(program, [script], { encoding: 'utf8', env: { ...process.env, LC_ALL: 'C.UTF-8' } });
      const lines = printed.trim().split(/\r?\n/);
      const { series } = makeStationary(dataset);
      expect(lines).toHaveLength(N);
      series.forEach(({ name, values: expected }, i) =>
        lines.forEach((line, t) => {
          const actual = parseFloat(line.split(',')[i]);
          if (Number.isNaN(expected[t])) expect(actual, `${name} ${t}`).toBeNaN();
          else expect(actual, `${name} ${t}`).toBeCloseTo(expected[t], 8);
        }),
      );
    }

    test.each(Object.entries(FILES))('reads a file that is %s', async (_, text) => {
      const dataset = read(text);
      writeFileSync(path, text);
      const { series } = findingsOf(dataset, { pairs: 'none' });
      const { code } = await codeForFile(language, dataset, series, { path, bytes: Buffer.from(text) });
      expectSameAsMakeStationary(code, dataset);
    });

    test('reads the tidy table', () => {
      const dataset = read(FILES.plain);
      const { code, table } = codeForTable(language, dataset, findingsOf(dataset, { pairs: 'none' }).series, path);
      writeFileSync(path, table);
      expectSameAsMakeStationary(code, dataset);
    });
  });
}
