import { signal } from '@angular/core';
import * as rxjs from 'rxjs';
import { Row } from './row.js';

/** The functions by which a scene adds to `rows`. `hot` is that of its marble run. */
export function helpersFor(rows, hot) {
  /** A new row goes below those whose names have the same first word, such as `load a` and `load b`. */
  function rowNamed(name) {
    if (!rows.some((row) => row.name === name)) {
      const sibling = rows.findLastIndex((row) => row.name.startsWith(`${name.split(' ')[0]} `));
      rows.splice(sibling < 0 ? rows.length : sibling + 1, 0, new Row(name));
    }
    return rows.find((row) => row.name === name);
  }

  function source(name, diagram, values) {
    const [subject, row] = [hot(diagram, values), new Row(name)];
    row.follow(subject);
    rows.push(row);
    const bars = new Row('subscribed');
    const logged = rxjs.defer(() => {
      const isTaken = bars.spans.some(({ to }) => to === undefined);
      const target = isTaken ? new Row('subscribed') : bars;
      if (!rows.includes(target)) rows.splice(rows.indexOf(isTaken ? bars : row) + 1, 0, target);
      return subject.pipe(rxjs.finalize(target.begin('subscription')));
    });
    return Object.assign(logged, { error: (error) => subject.error(error) });
  }

  function state(name, diagram, values) {
    const [, first] = /^\s*\(?([^-\s()|#^])/u.exec(diagram) ?? [];
    if (!first)
      throw new TypeError(`diagram must begin with the signal's first value, got ${JSON.stringify(diagram)}`);
    const [writes, row] = [hot(diagram, values), new Row(name)];
    const current = signal(values ? values[first] : first);
    row.follow(writes.pipe(rxjs.tap(current.set)));
    rows.push(row);
    return current;
  }

  function work(name, frames, task, result) {
    const row = rowNamed(String(name));
    const end = row.begin('call');
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => resolve(result), frames);
      task?.signal.addEventListener('abort', () => {
        clearTimeout(timer);
        reject(task.signal.reason);
      });
    })
      .catch((reason) => {
        if (!row.spans.some(({ kind }) => kind === 'pending')) row.mark('abort', 'aborted');
        throw reason;
      })
      .finally(end);
  }

  function show(name, subject) {
    const row = rowNamed(String(name));
    row.isOutput = true;
    if (rxjs.isObservable(subject)) row.follow(subject);
    else row.await(Promise.resolve(subject));
  }

  return { source, state, work, show };
}
