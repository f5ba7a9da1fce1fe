// Nothing that was released may go, and anything may be added. Mend the product, never the pinned file.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { fromRoot } from '../../scripts/paths';
import { loadProduct, OFFERS, refusedLines } from './offers';

/** Scripts switch on these, so a new finding must be a new field. */
const CLOSED_TYPES = ['Stationarity', 'Linearity', 'Scale', 'Relation', 'Diagnosis.schemaVersion'];

const RELEASES = Object.values(import.meta.glob('./*.json', { eager: true, import: 'default' }));

const folder = mkdtempSync(join(tmpdir(), 'tsdiag-'));
const product = loadProduct(fromRoot(), folder);
afterAll(() => rmSync(folder, { recursive: true }));

const computed = {};
const offered = (kind) => (computed[kind] ??= OFFERS[kind](product));

describe.each(RELEASES)('$version', (release) => {
  test.each(Object.keys(release.offers))('the %s remain', async (kind) => {
    const current = await offered(kind);
    const gone = Object.entries(release.offers[kind]).flatMap(([name, values]) =>
      Object.hasOwn(current, name)
        ? values.filter((value) => !current[name].includes(value)).map((value) => `${name}: ${value}`)
        : name,
    );
    expect(gone).toEqual([]);
  });

  test('the command lines are understood', async () => {
    expect(await refusedLines(product, release.commandLines)).toEqual([]);
  });

  test.each(CLOSED_TYPES)('%s has no new value', (name) => {
    expect(new Set(offered('library types')[name])).toEqual(new Set(release.offers['library types'][name]));
  });
});
