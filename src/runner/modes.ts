import type { RunnerMode } from './types';

/** What a mode means for a new run, and for the others of its key. */
export interface Policy {
  /** Whether the runs of one key take turns, oldest first. */
  readonly takesTurns: boolean;
  /** What becomes of the new run while another is unfinished. */
  readonly whenBusy: 'accept' | 'drop' | 'join';
  /** The unfinished runs that it cancels. Only a mode that cancels some can debounce. */
  readonly replaces: 'none' | 'waiting' | 'all';
}

export const POLICIES: Record<RunnerMode, Policy> = {
  merge: { takesTurns: false, whenBusy: 'accept', replaces: 'none' },
  concat: { takesTurns: true, whenBusy: 'accept', replaces: 'none' },
  switch: { takesTurns: true, whenBusy: 'accept', replaces: 'all' },
  exhaust: { takesTurns: true, whenBusy: 'drop', replaces: 'none' },
  latest: { takesTurns: true, whenBusy: 'accept', replaces: 'waiting' },
  join: { takesTurns: true, whenBusy: 'join', replaces: 'none' },
};
