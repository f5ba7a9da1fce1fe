import { methods } from '../../src/core/methods/catalog';
import type { MethodDescriptor } from '../../src/core/methods/method';
import { describeValues, meaningsOf } from '../../src/core/methods/options';
import { describeColumnCount } from '../../src/core/methods/run';
import { markdownTable } from './generated';

export function methodsSection(): string {
  return methods().map(describeMethod).join('\n\n');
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
        [spec.description, ...meanings].join(' '),
      ];
    });
  return [
    `## ${method.title} (\`${method.id}\`)`,
    `Takes ${describeColumnCount(method)}. ` +
      (method.purpose ?? `Null: ${method.nullHypothesis}. Alternative: ${method.alternative}.`),
    method.definition,
    markdownTable(['Option', 'Values', 'Default', 'Meaning'], options),
    `Source: ${method.reference}.`,
  ].join('\n\n');
}
