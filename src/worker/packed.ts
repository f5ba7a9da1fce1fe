// The tests behind the verdicts are most of a wide file's results, and few are ever opened. As objects they would
// lengthen every pause of the extension host for garbage collection, so it keeps them as text until they are wanted.
import type { ResultView, TestView } from '../protocol';

export type Packed<View extends ResultView> = Omit<View, 'tests'> & { packedTests: string };

const NONE = '[]';
const UNOPENED = new WeakMap<ResultView, string>();

export function packed<View extends ResultView>({ tests, ...rest }: View): Packed<View> {
  return { ...rest, packedTests: JSON.stringify(tests) };
}

export function unpacked<View extends ResultView>({ packedTests, ...rest }: Packed<View>): View {
  let tests: TestView[] | undefined;
  const view = Object.defineProperty(rest, 'tests', {
    enumerable: true,
    get: () => (tests ??= JSON.parse(packedTests) as TestView[]),
  }) as unknown as View;
  UNOPENED.set(view, packedTests);
  return view;
}

/** Without opening them. */
export function hasTests(view: ResultView): boolean {
  const text = UNOPENED.get(view);
  return text === undefined ? view.tests.length > 0 : text !== NONE;
}
