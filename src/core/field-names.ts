// The engine names a field as "Header row" (--header-row). Each front end keeps the part that its user can see.

const FIELD = /"([^"\n]+)" \((--[a-z][a-z-]*)\)( = )?/g;

/** `maxLags` is `--max-lags` on the command line. */
export function flagName(option: string): string {
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

/** The inverse of `flagName`. */
export function optionName(flag: string): string {
  return flag.replace(/^--/, '').replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

export function fieldName(option: string, title: string): string {
  return `"${title}" (${flagName(option)})`;
}

/** For the editor. */
export function byLabel(text: string): string {
  return text.replace(FIELD, (_, title: string, _flag, equals?: string) => (equals ? title + equals : `"${title}"`));
}

/** For the terminal. */
export function byFlag(text: string): string {
  return text.replace(FIELD, (_, _title, flag: string, equals?: string) => (equals ? `${flag}=` : flag));
}

/** For a caller of the library. */
export function byOptionName(text: string): string {
  return text.replace(FIELD, (_, _title, flag: string, equals = '') => `"${optionName(flag)}"${equals}`);
}
