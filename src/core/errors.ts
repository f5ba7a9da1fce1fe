import { byOptionName } from './field-names';

/** The data cannot be used. The message names the cause and the place, and is shown to the user as it is. */
export class InputError extends Error {
  override name = 'InputError';
}

/** There are fewer observations than `needed`. */
export class TooShortError extends InputError {
  constructor(
    message: string,
    readonly needed: number,
  ) {
    super(message);
  }
}

/** The request is wrong whatever the data: an unknown method, option or value. */
export class UsageError extends Error {
  override name = 'UsageError';

  /** `wording` names fields for every front end, and `message` as the library takes them. */
  constructor(readonly wording: string) {
    super(byOptionName(wording));
  }
}

/** The message of a refusal, with its fields named for every front end; undefined for any other error. */
export function refusalOf(error: unknown): string | undefined {
  return error instanceof UsageError ? error.wording : error instanceof InputError ? error.message : undefined;
}

/** The result of `compute`, or its `InputError`: one bad column must not stop the rest. */
export function attempt<T>(compute: () => T): T | InputError {
  try {
    return compute();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
