// The index of docs/methods.md and the pages of docs/methods/, from the catalog.
import { methods } from '../../src/core/methods/catalog';
import { capitalised } from '../../src/core/methods/common/fitting/wording';
import { describeColumnCount, type Family, type MethodDescriptor } from '../../src/core/methods/framework/method';
import { describeValues, meaningsOf } from '../../src/core/methods/framework/options';
import { markdownTable } from './generated';

const TITLES: Partial<Record<Family, string>> = {
  'unit-root': 'Unit roots, breaks and bubbles',
  memory: 'Long memory',
  spectral: 'Spectra and bispectra',
  cointegration: 'Cointegration and causality',
  model: 'Models',
};

function familyPages(): { path: string; title: string; members: MethodDescriptor[] }[] {
  return [...new Set(methods().map(({ family }) => family))].map((family) => ({
    path: `methods/${family}.md`,
    title: TITLES[family] ?? capitalised(family),
    members: methods().filter((method) => method.family === family),
  }));
}

export function methodsIndex(): string {
  const rows = familyPages().map(({ path, title, members }) => [
    `[${title}](${path})`,
    members.map(({ id }) => `[\`${id}\`](${path}#${id})`).join(', '),
  ]);
  return markdownTable(['Family', 'Methods'], rows);
}

/** The text of each family's page, by its path within docs/. */
export function methodPages(): Record<string, string> {
  const pages = familyPages().map(({ path, title, members }): [string, string] => {
    const contents = members.map(({ id, title, purpose, nullHypothesis = '' }) => [
      `[\`${id}\`](#${id})`,
      title,
      purpose ?? `Null: ${nullHypothesis}`,
    ]);
    const parts = [
      `# ${title}`,
      '`npm run docs` writes this page. [Methods](../methods.md) has what all methods share, and the other families.',
      markdownTable(['Method', 'Name', 'Question'], contents),
      ...members.map(describeMethod),
    ];
    return [path, `${parts.join('\n\n')}\n`];
  });
  return Object.fromEntries(pages);
}

function describeMethod(method: MethodDescriptor): string {
  const options = Object.entries(method.options)
    .filter(([name]) => name !== 'level')
    .map(([name, spec]) => {
      const meanings = Object.entries(meaningsOf(spec)).map(([word, meaning]) => `\`${word}\`: ${meaning}.`);
      return [
        `\`${name}\``,
        describeValues(spec),
        spec.default === '' ? '' : `\`${spec.default}\``,
        asText([spec.description, ...meanings].join(' ')),
      ];
    });
  return [
    `## ${method.id}`,
    `**${method.title}.** Takes ${describeColumnCount(method)}. ` +
      (method.purpose ?? `Null: ${method.nullHypothesis}. Alternative: ${method.alternative}.`),
    asText(method.definition),
    ...(options.length > 0 ? [markdownTable(['Option', 'Values', 'Default', 'Meaning'], options)] : []),
    `Source: ${method.reference}.`,
  ].join('\n\n');
}

/** Formulas have stars and bars, which Markdown would take for emphasis and the end of a cell. */
function asText(text: string): string {
  return text.replace(/[*|]/g, '\\$&');
}
