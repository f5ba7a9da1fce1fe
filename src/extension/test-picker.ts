// The quick picks of "Run Test…", all driven by the method descriptors.
import * as vscode from 'vscode';
import type { TestRequest } from '../analysis/run-on-dataset';
import type { Family, MethodDescriptor } from '../core/methods/method';
import { describeValues, meaningsOf, parseOption, type OptionSpec, type OptionValue } from '../core/methods/options';
import { inLabel } from './plain-text';

const FAMILY_TITLES: Record<Family, string> = {
  'unit-root': 'Unit roots and stationarity',
  nonlinearity: 'Nonlinearity and volatility',
  spectral: 'Frequency domain',
  cointegration: 'Cointegration',
  model: 'Models',
};

type Item<Value> = vscode.QuickPickItem & { value?: Value };

/** Undefined if the user backs out. */
export async function pickTest(methods: MethodDescriptor[], names: string[]): Promise<TestRequest | undefined> {
  const method = await pickMethod(methods.filter(({ columns }) => columns.min <= names.length));
  const columns = method && (await pickColumns(method, names));
  const options = columns && (await pickOptions(method));
  return options && { method: method.id, columns, options };
}

async function pick<Value>(items: Item<Value>[], title: string, placeHolder: string): Promise<Value | undefined> {
  return (await vscode.window.showQuickPick(items, { title, placeHolder, matchOnDescription: true }))?.value;
}

function pickMethod(methods: MethodDescriptor[]): Promise<MethodDescriptor | undefined> {
  const items = Object.entries(FAMILY_TITLES).flatMap(([family, label]): Item<MethodDescriptor>[] => [
    { label, kind: vscode.QuickPickItemKind.Separator },
    ...methods
      .filter((method) => method.family === family)
      .map((value) => ({
        label: value.title,
        description: value.id,
        detail: value.purpose ?? `Null: ${value.nullHypothesis}`,
        value,
      })),
  ]);
  return pick(items, 'Run Test', 'Choose a test');
}

async function pickColumns({ title, columns }: MethodDescriptor, names: string[]): Promise<string[] | undefined> {
  const items = names.map((value) => ({ label: inLabel(value), value }));
  const first = await pick(items, title, columns.max === 1 ? 'Choose the column' : 'Choose the dependent column');
  if (first === undefined) return undefined;
  if (columns.max === 1) return [first];

  const [fewest, most] = [columns.min - 1, columns.max - 1];
  const others = items.filter(({ value }) => value !== first);
  for (let placeHolder = 'Tick the other columns'; ; placeHolder = `Tick from ${fewest} to ${most} columns`) {
    const picked = await vscode.window.showQuickPick(others, { title, placeHolder, canPickMany: true });
    if (!picked) return undefined;
    if (picked.length >= fewest && picked.length <= most) return [first, ...picked.map(({ value }) => value)];
  }
}

/** One list with "Run" on top: Enter accepts the defaults, and any other row edits that option. */
async function pickOptions({ title, options: specs }: MethodDescriptor): Promise<TestRequest['options'] | undefined> {
  const values = Object.fromEntries(Object.entries(specs).map(([name, spec]) => [name, spec.default]));
  for (;;) {
    const rows = Object.entries(specs).map(([name, spec]) => ({
      label: spec.title,
      description: [values[name], meaningsOf(spec)[String(values[name])]]
        .filter((part) => part !== undefined)
        .join(': '),
      detail: spec.description,
      value: name,
    }));
    const name = await pick<string | null>(
      [{ label: '$(play) Run', value: null }, ...rows],
      title,
      'Run, or change an option first',
    );
    if (name === undefined) return undefined;
    if (name === null) return values;
    values[name] = (await editOption(specs[name], values[name])) ?? values[name];
  }
}

async function editOption(spec: OptionSpec, current: OptionValue): Promise<OptionValue | undefined> {
  if (spec.type === 'boolean') return !current;
  if (spec.type === 'choice') {
    const items = Object.entries(spec.choices).map(([value, description]) => ({ label: value, description, value }));
    return pick(items, spec.title, spec.description);
  }
  const expected = `Enter ${describeValues(spec)}.`;
  const text = await vscode.window.showInputBox({
    title: spec.title,
    prompt: expected,
    value: String(current),
    validateInput: (input) => (parseOption(spec, input) === undefined ? expected : undefined),
  });
  return parseOption(spec, text);
}
