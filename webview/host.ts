import type { Bookmark, WebviewMessage } from '../src/protocol';

/** What the editor keeps for us while the panel is hidden, and across a reload. */
interface State {
  bookmark?: Bookmark;
  scroll?: number;
  filter?: string;
  /** The finding to which the table of series is narrowed. */
  finding?: string;
  sort?: { column: number; isDescending: boolean };
  isReadingUnfolded?: boolean;
  isExplorerUnfolded?: boolean;
}

declare function acquireVsCodeApi(): {
  postMessage(message: WebviewMessage): void;
  getState(): State | undefined;
  setState(state: State): void;
};

const api = acquireVsCodeApi();

export let sentCount = 0;

export function send(message: WebviewMessage): void {
  sentCount++;
  api.postMessage(message);
}

export function recalled(): State {
  return api.getState() ?? {};
}

export function remember(changes: State): void {
  api.setState({ ...recalled(), ...changes });
}
