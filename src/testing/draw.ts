import { tidy } from './clock';
import { differenceOf, isEqual } from './equal';
import type { Message, SubscriptionLog } from './parse';
import { show } from './show';

/** A longer gap is drawn as a time, such as ` 500ms `. */
const LONGEST_GAP = 40;

type Mark = [frame: number, symbol: string];

/** Draws the rows with each frame in one column, so a group takes up no frames, as it does in a diagram. */
function drawRows(rows: Mark[][]): string[] {
  const frames = [...new Set(rows.flat().map(([frame]) => frame))].sort((a, b) => a - b);
  const lines = rows.map(() => '');
  let next = 0;
  for (const frame of frames.slice(0, 200)) {
    const gap = Math.max(0, tidy(frame - next));
    const cells = rows.map((marks) => {
      const symbols = marks.filter(([at]) => at === frame).map(([, symbol]) => symbol);
      return symbols.length > 1 ? `(${symbols.join('')})` : (symbols[0] ?? '-');
    });
    const width = Math.max(...cells.map((cell) => cell.length));
    cells.forEach(
      (cell, row) =>
        (lines[row] += (gap > LONGEST_GAP || gap % 1 ? ` ${gap}ms ` : '-'.repeat(gap)) + cell.padEnd(width)),
    );
    next = frame + 1;
  }
  return lines.map((line) => line.replace(/[- ]+$/, '') || '-');
}

function tell({ notification }: Message): string {
  if (notification.kind === 'C') return 'completion';
  return notification.kind === 'N' ? show(notification.value) : `error ${show(notification.error)}`;
}

const tellWithFrame = (message?: Message): string =>
  message ? `${tell(message)} at frame ${message.frame}` : 'nothing';

/** The lines that say where two things differ further inside, and how if they still look alike. */
function tellDetails(expected: unknown, actual: unknown, lookAlike: boolean): string[] {
  const difference = differenceOf(actual, expected);
  if (!difference) return [];
  const { path, reason } = difference;
  const [wanted, got] = [show(difference.expected), show(difference.actual)];
  const isInside = /^\.(value|error)[.[]/.test(path);
  const place = isInside ? [`At ${path.slice(1)}: expected ${wanted}, got ${got}`] : [];
  return (isInside ? wanted === got : lookAlike) ? [...place, `They look alike, but ${reason}`] : place;
}

/**
 * A mark that came earlier than its diagram says, after a group: its author may not know that the group takes
 * up frames. The row of what came can then be the very text of the diagram.
 */
function tellWidth(expected: Message[], first: number, actual?: Message): string[] {
  if (!actual || !(actual.frame < expected[first]?.frame)) return [];
  const frames = expected.slice(0, first).map(({ frame }) => frame);
  const start = frames.filter((frame, at) => frame === frames[at + 1] && frame < actual.frame).pop();
  if (start === undefined) return [];
  const width = frames.filter((frame) => frame === start).length + '()'.length;
  return [
    `In a diagram, a group takes its width in frames: the one at frame ${start} takes ${width}, ` +
      `so the mark right after it is at frame ${tidy(start + width)}. In the rows above it takes one.`,
  ];
}

/** The letter that stands for `value` itself, or else the first for an equal value. */
function letterOf(value: unknown, values: object): string | undefined {
  const entries = Object.entries(values);
  const isLike = (known: unknown): boolean => {
    try {
      return isEqual(value, known);
    } catch {
      // The matcher was meant for another value, and cannot take this one.
      return false;
    }
  };
  return (entries.find(([, known]) => Object.is(value, known)) ??
    entries.find(([, known]) => isLike(known)))?.[0];
}

/**
 * The two diagrams, one above the other, then the first difference in words.
 *
 * @param values What the letters stand for, if `expected` was written as a diagram.
 */
export function drawMessages(expected: Message[], actual: Message[], values?: object): string {
  const symbolOf = ({ notification }: Message): string => {
    if (notification.kind !== 'N') return notification.kind === 'C' ? '|' : '#';
    const { value } = notification;
    return (
      letterOf(value, values ?? {}) ??
      (typeof value === 'string' && /^[^-()|#^! ]$/u.test(value) ? value : '?')
    );
  };
  let first = 0;
  while (first < expected.length && isEqual(actual[first], expected[first])) first++;
  // Up to there the rows agree, whichever other letters would suit the values too.
  const agreeing = [...expected.slice(0, first), ...actual.slice(first)];
  const [top, bottom] = drawRows(
    [expected, agreeing].map((row) => row.map((message): Mark => [message.frame, symbolOf(message)])),
  );
  const [wanted, got]: (Message | undefined)[] = [expected[first], actual[first]];
  return [
    `expected: ${top}`,
    `  actual: ${bottom}`,
    `First difference: expected ${tellWithFrame(wanted)}, got ${tellWithFrame(got)}`,
    ...(wanted && got ? tellDetails(wanted.notification, got.notification, tell(wanted) === tell(got)) : []),
    ...(values ? tellWidth(expected, first, got) : []),
  ].join('\n');
}

export function drawSubscriptions(expected: SubscriptionLog[], actual: SubscriptionLog[]): string {
  const marksOf = (log?: SubscriptionLog): Mark[] =>
    log
      ? (
          [
            [log.subscribedFrame, '^'],
            [log.unsubscribedFrame, '!'],
          ] as Mark[]
        ).filter(([frame]) => frame < Infinity)
      : [];
  return Array.from({ length: Math.max(expected.length, actual.length) }, (_, index) => {
    const [top, bottom] = drawRows([marksOf(expected[index]), marksOf(actual[index])]);
    return `expected: ${top}\n  actual: ${bottom}`;
  }).join('\n');
}
