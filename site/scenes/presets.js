const runnerBeside = (mode, usual) => `const clicks = source('clicks', '-a-b-c----------|');

const save = (key, task) => work(\`run \${key}\`, 5, task, key);
const runner = new TaskRunner(save, { mode: '${mode}' });
clicks.subscribe((key) => show(\`run \${key}\`, runner.run(key)));

// ${usual} cannot stop a promise, and tells no caller how a click has ended.
const plainSave = (key) => work(\`plain \${key}\`, 5, undefined, key);
show('${usual}', clicks.pipe(${usual}(plainSave)));`;

/** The scenes of the playground, by their titles. */
export const presets = {
  'once and take(1)': `const first = source('first', '--a-b-c');
const second = source('second', '--a-b-c');

// Each receiver breaks its source. once() has disconnected by then, and take(1) has not.
show('once()', first.pipe(once(), tap(() => first.error('broken'))));
show('take(1)', second.pipe(take(1), tap(() => second.error('broken'))));`,

  'toQPromise and firstValueFrom': `const reply = source('reply', '---------a');
const closed = source('page closed', '----x');

show('toQPromise', reply.pipe(toQPromise({ context: closed })));
show('firstValueFrom', firstValueFrom(reply));`,

  'mapOrdered, mergeMap and concatMap': `const ids = source('ids', '-abc|');
const frames = { a: 6, b: 2, c: 3 };
const load = (who) => (id, _, task) => work(\`\${who} \${id}\`, frames[id] ?? 4, task, id);

show('mapOrdered', ids.pipe(mapOrdered(load('ordered'), { concurrency: 3 })));
show('mergeMap', ids.pipe(mergeMap(load('merged'))));
show('concatMap', ids.pipe(concatMap(load('in turn'))));`,

  "'merge' and mergeMap": runnerBeside('merge', 'mergeMap'),
  "'concat' and concatMap": runnerBeside('concat', 'concatMap'),
  "'switch' and switchMap": runnerBeside('switch', 'switchMap'),
  "'exhaust' and exhaustMap": runnerBeside('exhaust', 'exhaustMap'),
  "'latest' and concatMap": runnerBeside('latest', 'concatMap'),
};
