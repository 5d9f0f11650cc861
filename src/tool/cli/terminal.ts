// Colour and progress, for a terminal only.

export type Paint = (style: keyof typeof CODES, text: string) => string;

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };

/** Milliseconds before progress first shows, and between its updates. */
const [PATIENCE, PACE] = [1000, 100];

export function painterFor(
  stream: { isTTY?: boolean },
  { NO_COLOR, FORCE_COLOR, TERM }: NodeJS.ProcessEnv,
): Paint {
  const isOn = !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : stream.isTTY && TERM !== 'dumb');
  return (style, text) => (isOn && text ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text);
}

export interface Progress {
  update(done: number, total: number): void;
  /** Wipes the line. */
  end(): void;
}

export function progressOn(
  stream: { isTTY?: boolean; write(text: string): unknown },
  now: () => number = Date.now,
): Progress {
  let [due, isShown] = [now() + PATIENCE, false];
  return {
    update(done, total) {
      if (!stream.isTTY || now() < due) return;
      [due, isShown] = [now() + PACE, true];
      stream.write(`\rReading ${done} of ${total} files\x1b[K`);
    },
    end() {
      if (isShown) stream.write('\r\x1b[K');
    },
  };
}
