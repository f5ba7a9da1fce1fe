// PowerShell hands a,b over as "a b".
import { expect, test } from 'vitest';
import { execute } from '../../src/cli/execute';
import { listedNames } from '../../src/core/lists';
import { read } from '../../src/input/read';
import { dataPath, MACRO } from '../support/data';

test.each([
  ['Korea, Rep.,Japan', ['Korea, Rep.', 'Japan']],
  ['Japan Korea, Rep.', ['Japan', 'Korea, Rep.']],
  ['real gdp rate', ['real gdp', 'rate']],
  ['real gdp growth', ['real', 'gdp growth']],
  ['real gdp, Japan', ['real gdp', 'Japan']],
  ['real wage,Japan', ['real wage', 'Japan']],
])('"%s" names %j', (list, names) => {
  const known = ['Japan', 'Korea, Rep.', 'real', 'real gdp', 'gdp growth', 'rate'];
  expect(listedNames(list, (name) => known.includes(name))).toEqual(names);
});

const PAIR = [dataPath('simulated-price-band.csv'), '--columns=log_price_inland,log_price_port'];

test.each([
  [['diagnose', MACRO], '--columns=realgdp,infl'],
  [['diagnose', MACRO, '--columns=realgdp,unemp'], '--scale=realgdp=level,unemp=logs'],
  [['read', MACRO], '--rows=2-40,45,50-'],
  [['read', MACRO], '--skip-rows=3,5-7'],
  [['read', MACRO], '--missing=0,5.8'],
  [['run', 'setar', MACRO, '--columns=infl', '--regimes=2'], '--orders=1,2'],
  [['run', 'nlci', ...PAIR], '--tau=0.5,1'],
  [['run', 'adjustment-curve', MACRO, '--columns=log_realgdp,log_realcons,unemp'], '--slopes=1,0'],
])('%j takes %s with spaces too', async (words, list) => {
  const expected = await execute([...words, list, '--json']);
  expect(expected.stderr).toBe('');
  expect(await execute([...words, list.replaceAll(',', ' '), '--json'])).toEqual(expected);
});

test('so do the id columns', () => {
  const rows = ['a,x', 'a,y', 'b,x'].flatMap((ids) => [2000, 2001, 2002].map((year) => `${ids},${year},${year % 7}.5`));
  const text = ['shop,kind of good,year,sales', ...rows].join('\n');
  expect(read(text, { idColumns: 'shop kind of good' }).series).toHaveLength(3);
});
