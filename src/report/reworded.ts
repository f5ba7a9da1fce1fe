import type { ResultView } from '../protocol';

/** A page whose messages name fields as one front end does: see core/field-names.ts. */
export function reworded<View extends ResultView>(view: View, reword: (text: string) => string): View {
  return {
    ...view,
    summary: reword(view.summary),
    notes: view.notes.map(reword),
    warnings: view.warnings.map(reword),
    tests: view.tests.map((test) => ({
      ...test,
      warnings: test.warnings.map(reword),
      facts: test.facts.map(([name, text]) => [name, reword(text)]),
    })),
    tables: view.tables.map((table) => ({ ...table, rows: table.rows.map((cells) => cells.map(reword)) })),
  };
}
