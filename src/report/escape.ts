// Names and cells come from the user's file, and must stay text in every format.

/** Any output may be sent to a terminal, which would obey the escape sequences in it. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}

/** Indented. JSON.stringify escapes only the first block of control characters. */
export function inJson(value: unknown): string {
  return JSON.stringify(value, null, 2).replace(
    /[\x7f-\x9f]/g,
    (control) => `\\u00${control.charCodeAt(0).toString(16)}`,
  );
}

export function inHtml(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Escapes only what could become markup, so that the source stays readable. */
export function inMarkdownFile(text: string): string {
  return printable(text.replace(/\s+/g, ' '))
    .replace(/[\\`*_[\]<>|&$~#@!]|:(?=\/\/|\w+:)|(?<=www)\./gi, '\\$&')
    .replace(/^[-+=]|(?<=^\d+)[.)](?= |$)/, '\\$&');
}

/** A spreadsheet runs a cell that starts like a formula. A number is none. */
export function inSpreadsheet(text: string): string {
  const cell = printable(text);
  return /^[=+\-@\t]/.test(cell) && !/^-?[\d.]+(e[+-]?\d+)?$/.test(cell) ? `'${cell}` : cell;
}
