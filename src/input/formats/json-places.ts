// Where a value stands in JSON text. Only as much is scanned as the paths asked for need.
import { createScanner, type JSONScanner } from 'jsonc-parser/lib/esm/main.js';
import type { Position, Span } from '../dataset';
import type { JsonText } from './json-text';

export type Path = (string | number)[];

/** `start` and `end` bound a member's key, or an item's first token. */
interface Member {
  start: number;
  end: number;
  valueStart: number;
}

export class JsonPlaces {
  private readonly containers = new Map<
    number,
    { seen: Map<string, Member>; rest: Iterator<[string, Member], void> }
  >();
  private readonly lineStarts = [0];
  private readonly lineEnds: Iterator<RegExpExecArray, unknown>;

  constructor(private readonly json: JsonText) {
    this.lineEnds = json.text.matchAll(/\r\n?|\n/g);
  }

  spanOf(path: Path): Span | undefined {
    const { starts } = this.json;
    const [start, steps] = starts.length > 1 ? [starts[Number(path[0])], path.slice(1)] : [starts[0], path];
    let member: Member | undefined = { start, end: start + 1, valueStart: start };
    for (const step of steps) member = member && this.memberOf(member.valueStart, String(step));
    return member && { start: this.positionOf(member.start), end: this.positionOf(member.end) };
  }

  private memberOf(container: number, key: string): Member | undefined {
    const state = this.containers.get(container) ?? {
      seen: new Map<string, Member>(),
      rest: members(this.json.text, container),
    };
    this.containers.set(container, state);
    while (!state.seen.has(key)) {
      const { value } = state.rest.next();
      if (!value) break;
      state.seen.set(...value);
    }
    return state.seen.get(key);
  }

  private positionOf(offset: number): Position {
    const starts = this.lineStarts;
    while (starts[starts.length - 1] <= offset) {
      const next = this.lineEnds.next();
      starts.push(next.done ? Infinity : next.value.index + next.value[0].length);
    }
    const line = starts.findLastIndex((start) => start <= offset);
    return { line, character: offset - starts[line] };
  }
}

function* members(text: string, container: number): Generator<[string, Member], void> {
  if (!'{['.includes(text[container])) return;
  const scanner = createScanner(text, true);
  scanner.setPosition(container + 1);
  for (let index = 0; !']}'.includes(nextToken(scanner, text)); index++) {
    const [start, end] = [scanner.getTokenOffset(), scanner.getPosition()];
    const key = text[container] === '{' ? scanner.getTokenValue() : String(index);
    // Past the key and its colon.
    if (text[container] === '{') [0, 1].forEach(() => scanner.scan());
    const valueStart = scanner.getTokenOffset();
    yield [key, { start, end, valueStart }];
    for (let depth = 0, token = text[valueStart]; depth > 0 || token !== ','; token = nextToken(scanner, text)) {
      depth += '{['.includes(token) ? 1 : ']}'.includes(token) ? -1 : 0;
      if (depth < 0 || token === '') return;
    }
  }
}

/** The token's first character; empty at the end of the text. */
function nextToken(scanner: JSONScanner, text: string): string {
  scanner.scan();
  return text.charAt(scanner.getTokenOffset());
}
