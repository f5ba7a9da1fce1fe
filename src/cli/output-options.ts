import type { OptionSpecs } from '../core/methods/framework/options';

export const OUTPUT_OPTIONS = {
  format: {
    type: 'choice',
    title: 'Format',
    description: 'A report also records the file, the options and the version.',
    choices: {
      text: 'for the terminal',
      html: 'with charts',
      markdown: 'tables',
      latex: 'booktabs tables',
      csv: 'a row a verdict',
      json: 'everything',
    },
    default: 'text',
  },
  reasons: {
    type: 'boolean',
    title: 'Reasons',
    description: 'Adds the tests behind each verdict to the text, and the pairs with no clear relation.',
    default: false,
  },
  workers: {
    type: 'integer',
    title: 'Workers',
    description: 'The threads that share the work. The result is the same for any number.',
    min: 1,
    max: 64,
    keywords: { auto: 'by the size of the job and the machine' },
    default: 'auto',
  },
} as const satisfies OptionSpecs;
