import { expect, test } from 'vitest';
import { Selection } from '../../src/extension/state/selection';

const span = (...[a, b, c, d]) => ({ start: { line: a, character: b }, end: { line: c, character: d } });

test.each([
  ['rows added above', span(2, 0, 2, 0), 'a\nb\n', '13-22'],
  ['a row added just above', span(10, 0, 10, 0), 'a\n', '12-21'],
  ['the rows just above deleted', span(7, 0, 10, 0), '', '8-17'],
  ['a value changed inside', span(12, 3, 12, 5), '7', '11-20'],
  ['a row added inside', span(12, 0, 12, 0), 'a\r\n', '11-21'],
  ['its last row deleted', span(19, 0, 20, 0), '', '11-19'],
  ['a row added just below', span(20, 0, 20, 0), 'a\n', '11-20'],
  ['all of it deleted', span(10, 0, 20, 0), '', undefined],
  ['an edit across its start', span(8, 0, 12, 0), '', undefined],
  ['the whole text replaced', span(0, 0, 99, 0), 'a\n'.repeat(99), undefined],
])('lines 11-20 after %s', (_, range, text, rows) => {
  const selection = new Selection([span(10, 2, 20, 0)]);
  selection.follow({ range, text });
  expect(selection.rows).toBe(rows);
});

test('each of several stretches moves by itself', () => {
  const selection = new Selection([span(1, 0, 4, 7), span(10, 0, 20, 0)]);
  selection.follow({ range: span(7, 0, 7, 0), text: '\n' });
  expect(selection.rows).toBe('2-5,12-21');
});
