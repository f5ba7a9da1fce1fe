import type { HostMessage } from '../src/protocol';
import { drawCharts } from './charts';
import { button } from './controls';
import { element, type Child } from './dom';
import { send } from './host';
import { overviewPage } from './overview-page';
import { readingForm } from './reading-form';
import { resultPage } from './result-page';

function content({ fileName, page }: HostMessage): Child[] {
  if (page.kind === 'overview') return overviewPage(fileName, page.overview, page.reading);
  if (page.kind === 'result') return resultPage(fileName, page);
  return [
    element('h1', '', fileName),
    element('p', 'failure', page.message),
    page.reading !== undefined && readingForm(page.reading, true),
  ];
}

function outdatedBanner(): HTMLElement {
  const again = button('Diagnose again', () => send({ type: 'diagnose' }));
  const banner = element('div', 'banner', element('span', '', 'The file has changed since this was computed.'), again);
  banner.setAttribute('role', 'status');
  return banner;
}

function show(message: HostMessage): void {
  const top = message.inPlace ? window.scrollY : 0;
  const main = element('main', message.outdated ? 'outdated' : '', ...content(message));
  document.body.replaceChildren(...(message.outdated ? [outdatedBanner(), main] : [main]));
  drawCharts();
  window.scrollTo({ top });
  if (!message.inPlace) document.querySelector('.details:not([hidden])')?.scrollIntoView({ block: 'nearest' });
}

window.addEventListener('message', ({ data }: MessageEvent<HostMessage>) => {
  if (data.type === 'show') show(data);
});
// VS Code writes the theme's colours into the root element's style.
new MutationObserver(drawCharts).observe(document.documentElement, { attributeFilter: ['style'] });
send({ type: 'ready' });
