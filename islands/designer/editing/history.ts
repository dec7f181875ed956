/** Nobody undoes more steps. They take little memory, since they share their unchanged items. */
const MAX_STEPS = 1000;

/** A value with its past and its undone future. */
export interface History<T> {
  readonly past: readonly T[];
  readonly present: T;
  readonly future: readonly T[];
}

export function historyOf<T>(present: T): History<T> {
  return { past: [], present, future: [] };
}

export function pushed<T>({ past, present }: History<T>, next: T): History<T> {
  return { past: [...past.slice(1 - MAX_STEPS), present], present: next, future: [] };
}

export function undone<T>(history: History<T>): History<T> {
  const { past, present, future } = history;
  if (past.length === 0) return history;
  return { past: past.slice(0, -1), present: past[past.length - 1], future: [present, ...future] };
}

export function redone<T>(history: History<T>): History<T> {
  const { past, present, future } = history;
  if (future.length === 0) return history;
  return { past: [...past, present], present: future[0], future: future.slice(1) };
}

export function mapped<T>({ past, present, future }: History<T>, map: (one: T) => T): History<T> {
  return { past: past.map(map), present: map(present), future: future.map(map) };
}

let moments = 0;

/** Orders the steps of separate histories, so that Undo takes the latest of them. */
export function nextMoment(): number {
  return ++moments;
}
