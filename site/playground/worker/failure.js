import { SCENE_FILE } from '../../scenes/play.js';
import { textOf } from '../../scenes/row.js';

const PLACE = new RegExp(`${SCENE_FILE}:(\\d+):(\\d+)`, 'g');

/**
 * The `message` and the `line` for a worker's event `error` or `unhandledrejection`. `lineOf` leads from a place in
 * the script to the line of the user's code.
 */
export function failureOf(event, lineOf) {
  const isRejection = event.type === 'unhandledrejection';
  const error = isRejection ? event.reason : event.error;
  const text = (error instanceof Error ? String(error) : textOf(error)) || "''";

  const places = [...String(error?.stack).matchAll(PLACE)].map(([, line, column]) => [line, column]);
  // A syntax error that only the engine finds, such as a name declared twice, has its place in the event alone.
  if (error instanceof SyntaxError && !isRejection) places.push([event.lineno, event.colno]);
  const lines = places.map(([line, column]) => line > 1 && lineOf?.(line - 1, Math.max(0, column - 1)));

  return {
    message: isRejection ? `Nobody has handled this rejection: ${text}` : text,
    line: error?.sceneLine ?? lines.find(Boolean),
  };
}
