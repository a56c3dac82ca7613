import { plain } from '../src/text.js';

export interface Progress {
  /** An empty text clears the line at once. */
  show(text: string): void;
  clear(): void;
}

const REDRAW_MILLISECONDS = 100;

/** One line of progress on standard error, and only on a terminal. */
export function progressLine(stream: NodeJS.WriteStream = process.stderr): Progress {
  let drawn = 0;
  const draw = (text: string) => {
    stream.cursorTo(0);
    stream.write(plain(text).slice(0, (stream.columns || 80) - 1));
    stream.clearLine(1);
  };
  return {
    show(text) {
      if (!stream.isTTY || (text !== '' && Date.now() - drawn < REDRAW_MILLISECONDS)) return;
      drawn = Date.now();
      draw(text);
    },
    clear() {
      if (drawn > 0) draw('');
    },
  };
}
