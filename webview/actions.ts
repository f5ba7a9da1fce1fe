// The buttons of a page. The likeliest next step comes first, and the rarer ones are links.
import type { Analysis, ResultPage } from '../src/protocol';
import { button, link } from './controls';
import { element, type Child } from './dom';
import { send } from './host';

const exportButton = (): HTMLElement => button('Export Report…', () => send({ type: 'exportReport' }), 'secondary');

/** The lines that repeat a page elsewhere. Without an analysis, the recipes are those of the whole file. */
function copyLinks(hasRecipe: boolean, analysis?: Analysis): HTMLElement {
  return element(
    'span',
    'links',
    hasRecipe && link('Copy as Python', () => send({ type: 'copyAsPython', analysis })),
    hasRecipe && link('Copy as R', () => send({ type: 'copyAsR', analysis })),
    link('Copy Command', () => send({ type: 'copyCommand' })),
  );
}

export function fileActions(hasRecipe: boolean): HTMLElement {
  const stationary = hasRecipe && button('Make Stationary', () => send({ type: 'makeStationary' }));
  return element('div', 'actions', stationary, exportButton(), copyLinks(hasRecipe));
}

export function resultActions({ result, scaleField, file }: ResultPage): Child {
  const { analysis, modelOptions, advisedModel, isInLogs, recipe, headline } = result;
  const data: Analysis = { ...analysis, method: undefined, options: undefined };
  // A preview has a recipe too, but it is offered only for a column as the file has it.
  const hasRecipe = recipe !== undefined && scaleField !== undefined;
  const model = { ...(isInLogs && { transform: 'log' }), ...data, method: advisedModel, options: modelOptions };
  return element(
    'div',
    'actions',
    hasRecipe && button('Make Stationary', () => send({ type: 'makeStationary', analysis: data })),
    modelOptions !== undefined &&
      button('Fit Model…', () => send({ type: 'fitModel', analysis: model }), hasRecipe ? 'secondary' : 'primary'),
    headline !== undefined &&
      button(
        'Run All Tests',
        () => send({ type: 'showAnalysis', analysis: { ...data, isBattery: true } }),
        'secondary',
      ),
    button('Run Test…', () => send({ type: 'runTest', analysis: data }), 'secondary'),
    analysis.transform !== undefined &&
      button('Write to New Document', () => send({ type: 'write', analysis: data }), 'secondary'),
    file !== undefined && exportButton(),
    copyLinks(hasRecipe, data),
  );
}

export const cancelButton = (): HTMLElement => button('Cancel', () => send({ type: 'cancel' }), 'secondary');

export function unfinishedActions(progress: 'running' | 'stopped'): HTMLElement {
  return element(
    'div',
    'actions',
    progress === 'running' ? cancelButton() : button('Run Again', () => send({ type: 'recompute' })),
  );
}

export function batteryActions({ result: { progress } }: ResultPage): HTMLElement {
  if (progress) return unfinishedActions(progress);
  return element(
    'div',
    'actions',
    button('Export Table…', () => send({ type: 'exportTable' })),
    copyLinks(false),
  );
}
