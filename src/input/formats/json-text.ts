// Parses JSON and JSON Lines.
// The package's main entry loads the rest in a way that a bundler cannot follow.
import { printParseErrorCode, visit } from 'jsonc-parser/lib/esm/main.js';
import { InputError } from '../../core/errors';
import { ALLOWANCE, checkRows, MOST_JSON_DEPTH } from '../limits';
import { positionIn } from './text-grid';

const OPENING = /^\s*(?:(?:\/\/|```).*\s+|\/\*[^]*?\*\/\s*)*(?:\{\s*["}/]|\[\s*(?:[[{"\d\]/-]|null|NaN))/;
/** A string, or what people and Python add to JSON: comments, code fences, a last comma, NaN and Infinity. */
const EXTRAS =
  /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|\/\/.*|\/\*[^]*?\*\/|```.*|,(?=(?:\s|\/\/.*\n|\/\*[^*]*\*\/)*[\]}])|-?Infinity|NaN/g;

export function looksLikeJson(text: string): boolean {
  return OPENING.test(text.slice(0, 4096));
}

export class JsonText {
  /** For JSON Lines, the array of its lines. */
  readonly root: unknown;
  /** Where each top-level value starts. */
  starts: number[] = [];

  constructor(public text: string) {
    this.root = this.parse() ?? this.parseLeniently();
  }

  private parse(): unknown {
    this.starts = topLevelStarts(this.text);
    try {
      const values = this.pieces().map((piece): unknown => JSON.parse(piece));
      return values.length === 1 ? values[0] : values;
    } catch {
      return undefined;
    }
  }

  private pieces(): string[] {
    return this.starts.length < 2
      ? [this.text]
      : this.starts.map((start, i) => this.text.slice(start, this.starts[i + 1]));
  }

  /** Each replacement keeps its length, so that places stay true. */
  private parseLeniently(): unknown {
    this.text = this.text.replace(EXTRAS, (extra) => {
      if (extra.startsWith('"')) return extra;
      return /^(NaN|-?Infinity)$/.test(extra)
        ? (extra === 'NaN' ? '""' : '"Inf"').padEnd(extra.length)
        : extra.replace(/[^\r\n]/g, ' ');
    });
    const root = this.parse();
    if (root !== undefined) return root;
    this.pieces().forEach(
      (piece, i) =>
        void visit(piece, {
          onError: (code, offset) => {
            const { line, character } = positionIn(
              this.text.slice(0, (this.starts.length > 1 ? this.starts[i] : 0) + offset),
            );
            const cause = printParseErrorCode(code)
              .replace(/\B[A-Z]/g, ' $&')
              .toLowerCase();
            throw new InputError(`The JSON is not valid at line ${line + 1}, character ${character + 1}: ${cause}.`);
          },
        }),
    );
    throw new InputError('The JSON is not valid.');
  }
}

/** Also enforces the limits, before any parser can run out of stack or memory. */
function topLevelStarts(text: string): number[] {
  const starts: number[] = [];
  const commas: number[] = [];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      for (at++; at < text.length && text[at] !== '"' && text[at] !== '\n'; at++) if (text[at] === '\\') at++;
    } else if (character === '{' || character === '[') {
      if (commas.length === 0) checkRows(starts.push(at), ALLOWANCE);
      if (commas.push(0) > MOST_JSON_DEPTH) {
        throw new InputError(
          `The JSON is nested deeper than the limit of ${MOST_JSON_DEPTH} levels, on line ${positionIn(text.slice(0, at)).line + 1}.`,
        );
      }
    } else if (character === '}' || character === ']') commas.pop();
    else if (character === ',' && commas.length > 0) checkRows(++commas[commas.length - 1], ALLOWANCE);
  }
  return starts;
}
