import type { HostMessage, ShowMessage } from '../src/protocol';
import { cancelButton } from './actions';
import { drawCharts, fillCharts } from './charts';
import { button, link } from './controls';
import { element, type Child } from './dom';
import { settleForms } from './form';
import { recalled, remember, send } from './host';
import { overviewPage } from './overview-page';
import { readingForm } from './reading-form';
import { redraw } from './redraw';
import { resultPage } from './result-page';

function content({ fileName, page }: ShowMessage): Child[] {
  if (page.kind === 'overview') return overviewPage(fileName, page.overview, page.reading);
  if (page.kind === 'result') return resultPage(fileName, page);
  const message = Object.assign(element('p', 'failure', page.message), { role: 'alert' });
  return [element('h1', '', fileName), message, page.reading !== undefined && readingForm(page.reading, true)];
}

/** What keeps the page from being the answer for the whole file as it is. */
function notices({ outdated, isBusy, bookmark: { selection } }: ShowMessage): HTMLElement[] {
  const notice = (className: string, text: string, control: HTMLElement): HTMLElement =>
    Object.assign(element('div', className, element('span', '', text), control), { role: 'status' });
  return [
    outdated &&
      notice(
        'banner',
        'The file has changed since this was computed.',
        button('Diagnose again', () => send({ type: 'recompute' })),
      ),
    selection !== undefined &&
      notice(
        'selection',
        `${selection}.`,
        link('Use the whole file', () => send({ type: 'useWholeFile' })),
      ),
    isBusy && notice('computing', 'Computing. This page is from before the change.', cancelButton()),
  ].filter((node) => node !== false);
}

function show(message: ShowMessage): void {
  const { bookmark, scroll = 0 } = recalled();
  // The page that was on show when the panel was hidden.
  const isBack = !document.querySelector('main') && JSON.stringify(bookmark) === JSON.stringify(message.bookmark);
  const top = message.inPlace ? window.scrollY : isBack ? scroll : 0;
  settleForms(message);
  remember({
    bookmark: message.bookmark,
    ...(bookmark?.uri !== message.bookmark.uri && {
      filter: '',
      finding: undefined,
      sort: undefined,
      isReadingUnfolded: false,
      isExplorerUnfolded: false,
    }),
  });

  const { page, outdated, isBusy, inPlace } = message;
  const main = element('main', outdated ? 'outdated' : isBusy ? 'busy' : '', ...content(message));
  const parts = [...notices(message), main];
  if (inPlace) redraw(document.body, parts);
  else document.body.replaceChildren(...parts);
  // The charts of a diagnosis follow in a message of their own, unless the file has changed.
  const charts = page.kind === 'result' ? page.result.charts : [];
  if (charts || outdated) fillCharts(charts ?? []);
  else drawCharts();
  window.scrollTo({ top });
  if (!message.inPlace && !isBack && message.bookmark.page !== 'run')
    document.querySelector('.details:not([hidden])')?.scrollIntoView({ block: 'nearest' });
  // The link that led here is gone, and the keyboard would start again from nowhere.
  if (!message.inPlace && document.hasFocus()) document.querySelector('h1')?.focus({ preventScroll: true });
}

window.addEventListener('message', ({ data }: MessageEvent<HostMessage>) => {
  if (data.type === 'show') show(data);
  else if (data.type === 'charts') fillCharts(data.charts);
});
window.addEventListener('scrollend', () => remember({ scroll: window.scrollY }));
// VS Code writes the theme's colours into the root element's style.
new MutationObserver(drawCharts).observe(document.documentElement, { attributeFilter: ['style'] });
send({ type: 'ready' });
