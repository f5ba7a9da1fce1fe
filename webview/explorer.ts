import type { Field, ResultPage, ScaleChoice } from '../src/protocol';
import { form } from './form';
import { send } from './host';

/** The sample and the method's options. A change is computed at once. */
export function explorer({ result: { analysis, optionFields }, sampleFields, scaleField }: ResultPage): HTMLElement {
  const again = (values: Record<string, string>): void => {
    const { columns, method, isBattery } = analysis;
    const own = Object.entries(values);
    const isSample = ([name]: [string, string]): boolean => sampleFields.some((field) => field.name === name);
    const options = method && Object.fromEntries(own.filter((entry) => !isSample(entry)));
    send({
      type: 'showAnalysis',
      analysis: {
        columns,
        isBattery,
        season: analysis.season,
        ...Object.fromEntries(own.filter(isSample)),
        ...(options && { method, options }),
      },
      replaces: true,
    });
  };
  const relevant = sampleFields.filter(({ name }) => name !== 'season' || analysis.transform === 'seasonal-diff');
  const all = form('explorer', [...relevant, ...(optionFields ?? [])], true, again);
  if (scaleField) all.node.prepend(...scaleControl(scaleField, analysis.columns[0]).children);
  return all.node;
}

/** Unlike the other fields it is no preview: it changes the diagnosis itself. */
function scaleControl(field: Field, column: string): HTMLElement {
  return form('column', [field], true, ({ scale = 'auto' }) =>
    send({ type: 'setScale', column, scale: scale as ScaleChoice }),
  ).node;
}
