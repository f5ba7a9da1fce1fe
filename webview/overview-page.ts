import type { Overview, ReadingView } from '../src/protocol';
import { fileActions, unfinishedActions } from './actions';
import { link } from './controls';
import { bulletSection, element, type Child } from './dom';
import { send } from './host';
import { pairSection } from './pair-section';
import { readingForm } from './reading-form';
import { seriesSection } from './series-table';

export function overviewPage(fileName: string, overview: Overview, reading: ReadingView): Child[] {
  const { headline, subtitle, series, pairs, ignored, notes, progress } = overview;
  const summary = element('p', 'summary', headline);
  summary.role = 'status';
  return [
    element('h1', '', fileName),
    element('p', 'subtitle', subtitle),
    readingForm(reading, false),
    summary,
    progress ? unfinishedActions(progress) : fileActions(series.some(({ recipe }) => recipe !== '')),
    seriesSection(series),
    ignored.length > 0 &&
      element(
        'p',
        'aside',
        `Ignored: ${ignored.join(', ')}. `,
        link('Include again', () => send({ type: 'includeAll' })),
      ),
    pairs.length > 0 && pairSection(overview),
    bulletSection('Notes', notes),
  ];
}
