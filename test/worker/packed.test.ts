import { serialize, deserialize } from 'node:v8';
import { expect, test } from 'vitest';
import { findingsOf } from '../../src/analysis/diagnose-dataset';
import { pairViews } from '../../src/report/views';
import { hasTests, packed, unpacked } from '../../src/worker/packed';
import { dataset } from '../support/data';

test('views come through packing whole, with or without tests', () => {
  const views = pairViews(findingsOf(dataset('macrodata.csv'), { pairs: 'all' }).pairs, String);
  const received = views.map((view) => unpacked(deserialize(serialize(packed(view)))));
  expect(new Set(received.map(hasTests))).toEqual(new Set([true, false]));
  expect(received.map(hasTests)).toEqual(views.map(hasTests));
  expect(received).toEqual(views);
});
