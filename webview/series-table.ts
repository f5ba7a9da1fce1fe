// The overview's table of series, which can be sorted and filtered.
import type { Badge, Overview, Tone } from '../src/protocol';
import { badgeList } from './badges';
import { link, textField, type Control } from './controls';
import { copyLink } from './copy-link';
import { element, section, table } from './dom';
import { findingChips } from './finding-chips';
import { recalled, remember } from './host';
import { overviewRow, verdictOf } from './overview-row';
import { sparkline } from './sparkline';

type Entry = Overview['series'][number];

const URGENCY: Tone[] = ['flag', 'notice', 'unsure', 'good', 'muted'];
const COLUMNS: { heading: string; className: string; key?: (entry: Entry) => string }[] = [
  { heading: 'Column', className: '', key: ({ title }) => title },
  { heading: 'Shape', className: 'shape' },
  { heading: 'Verdict', className: '', key: (entry) => `${URGENCY.indexOf(entry.badges[0].tone)} ${verdictOf(entry)}` },
  { heading: 'To make it stationary', className: 'recipe', key: ({ recipe }) => recipe },
];
const FEWEST_TO_FILTER = 8;
const NEARLY_ALL = 0.75;
/** More rows than this would bury the pairs and notes below. */
const ROWS_AT_FIRST = 40;
const collator = new Intl.Collator(undefined, { numeric: true });

export function seriesSection(series: Entry[]): HTMLElement {
  const node = table(
    'overview series',
    COLUMNS.map(({ heading, className }) => [heading, className]),
    [],
  );
  const footer = element('p', 'aside');
  const filter =
    series.length >= FEWEST_TO_FILTER && textField('Filter', recalled().filter ?? '', 'Filter by name or verdict');
  const chips = filter && findingChips(series.map(findingsOf), () => fill());
  // What nearly every series has is said once, on its chip.
  const labels = series.flatMap(findingsOf);
  const usual = [...new Set(labels)].filter(
    (label) => labels.filter((own) => own === label).length > NEARLY_ALL * series.length,
  );
  const isNews = ({ label }: Badge): boolean => !chips || !usual.includes(label);
  let limit = ROWS_AT_FIRST;

  const matching = (): Entry[] => {
    const { filter: text = '', sort } = recalled();
    const words = filter ? text.toLowerCase().split(/\s+/) : [];
    const finding = chips ? chips.chosen() : undefined;
    const kept = series.filter(
      (entry) =>
        (finding === undefined || findingsOf(entry).includes(finding)) &&
        words.every((word) => `${entry.title} ${verdictOf(entry)}`.toLowerCase().includes(word)),
    );
    const key = sort && COLUMNS[sort.column].key;
    return key ? kept.sort((a, b) => (sort.isDescending ? -1 : 1) * collator.compare(key(a), key(b))) : kept;
  };
  const fill = (): void => {
    const [entries, { sort }] = [matching(), recalled()];
    node.querySelector('tbody')?.replaceChildren(...entries.slice(0, limit).map((entry) => seriesRow(entry, isNews)));
    node
      .querySelectorAll('th')
      .forEach(
        (cell, i) => (cell.ariaSort = sort?.column === i ? (sort.isDescending ? 'descending' : 'ascending') : null),
      );
    const shown = Math.min(limit, entries.length);
    const all = link(`Show all ${entries.length}`, () => ((limit = Infinity), fill()));
    footer.replaceChildren(
      shown < series.length ? `${shown} of ${series.length} shown. ` : '',
      shown < entries.length ? all : '',
    );
  };

  node.querySelectorAll('th').forEach((cell, column) => {
    const toggle = (): void => {
      const { sort } = recalled();
      // A third click restores the order of the file.
      remember({
        sort:
          sort?.column !== column
            ? { column, isDescending: false }
            : sort.isDescending
              ? undefined
              : { column, isDescending: true },
      });
      fill();
    };
    if (COLUMNS[column].key) cell.replaceChildren(link(COLUMNS[column].heading, toggle));
  });
  if (filter) {
    filter.className = 'filter';
    filter.dataset.key = 'filter';
    filter.oninput = ({ currentTarget }) => (remember({ filter: (currentTarget as Control).value }), fill());
  }
  fill();
  const rows = (): string[][] => [
    ['Column', 'Verdict', 'Differences needed', 'To make it stationary', 'Summary'],
    ...matching().map((entry) => [entry.title, verdictOf(entry), entry.differences, entry.recipe, entry.summary]),
  ];
  return section(['Series', filter, copyLink('the table of series', rows)], chips && chips.node, node, footer);
}

function seriesRow(entry: Entry, isNews: (badge: Badge) => boolean): HTMLElement {
  const [verdict, ...others] = entry.badges;
  const also = others.filter(isNews).map(({ label }) => label.toLowerCase());
  return overviewRow(
    entry,
    element('td', 'shape', sparkline(entry.sparkline)),
    element(
      'td',
      '',
      badgeList([entry.isTentative ? { label: `${verdict.label}?`, tone: 'unsure' } : verdict]),
      element('div', 'aside', also.join(', ')),
    ),
    element('td', 'recipe', entry.recipe),
  );
}

function findingsOf({ badges, isTentative }: Entry): string[] {
  return [...badges.map(({ label }) => label), ...(isTentative ? ['Low confidence'] : [])];
}
