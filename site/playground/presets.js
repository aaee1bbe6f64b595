const runnerBeside = (mode, usual) => `const clicks = source('clicks', '-a-b-c----------|');

const save = (key, task) => work(\`run \${key}\`, 5, task, key);
const runner = new TaskRunner(save, { mode: '${mode}' });
clicks.subscribe((key) => show(\`run \${key}\`, runner.run(key)));

// ${usual} cannot stop a promise, and tells no caller how a click has ended.
const plainSave = (key) => work(\`plain \${key}\`, 5, undefined, key);
show('${usual}', clicks.pipe(${usual}(plainSave)));`;

/** The scenes of the playground, by their titles. It opens on the first. */
export const presets = {
  'An autosave': `// A user types. Each letter is an edit, and each dash is one frame.
const edits = source('edits', '-a-b-c-----d-e');
const saved = new Subject();

// After a pause of 3 frames, the newest edit is sent. A request takes 4 frames.
const send = (edit, task) => work(\`request \${edit}\`, 4, task, edit);
const save = new TaskRunner(send, { mode: 'latest', debounce: 3, onSuccess: (edit) => saved.next(edit) });

edits.subscribe((edit) => save.run(edit));
show('saved', saved);`,

  'observe and toObservable': `// A real Angular signal. Its first mark is its first value, and (bc) are two writes in one tick.
const query = state('query', 'a--(bc)-d');
const [observed, replayed] = [observe(query), toObservable(query)];

// Two subscribers come just after a write. toObservable first replays the value before it.
setTimeout(() => {
  query.set('e');
  show('observe', observed);
  show('toObservable', replayed);
}, 6);`,

  'A search that ends with its dialog': `const query = state('query', 'a-b-----c');
const isClosed = state('isClosed', 'n---------y', { n: false, y: true });

const find = (text) => fromTask((task) => work(\`find \${text}\`, 4, task, text));
show('results', observe(query).pipe(switchMap(find), contextLifetime(when(isClosed))));`,

  'firstValue and firstValueFrom': `const reply = source('reply', '---------a');
const closed = source('page closed', '----x');

// Each wait has a bar below the reply. Only the last has neither an owner nor a deadline.
show('with an owner', reply.pipe(firstValue({ context: closed })));
show('with a timeout', reply.pipe(firstValue({ timeout: 6 })));
show('firstValueFrom', firstValueFrom(reply));`,

  'lastValue of an upload': `const progress = source('progress', '-1-2-3-4|');

// The first value would end the upload. The timeout of lastValue covers the whole wait.
show('firstValue', progress.pipe(firstValue()));
show('lastValue', progress.pipe(lastValue({ timeout: 10 })));`,

  "'merge' and mergeMap": runnerBeside('merge', 'mergeMap'),
  "'concat' and concatMap": runnerBeside('concat', 'concatMap'),
  "'switch' and switchMap": runnerBeside('switch', 'switchMap'),
  "'exhaust' and exhaustMap": runnerBeside('exhaust', 'exhaustMap'),
  "'latest' and concatMap": runnerBeside('latest', 'concatMap'),

  "'join' and exhaustMap": `// Three callers need a new token. The first two ask while one request is on its way.
const callers = source('callers', '-a-b-----c------|');
let tokens = 0;

const refresh = new TaskRunner((_, task) => work('request', 5, task, ++tokens), { mode: 'join' });
callers.subscribe((caller) => show(\`caller \${caller}\`, refresh.run()));

// exhaustMap sends as few requests, but has no answer for b.
show('exhaustMap', callers.pipe(exhaustMap((caller) => work('plain request', 5, undefined, caller))));`,

  'debounce and debounceTime': `const edits = source('edits', '-a-b-------c');
const left = source('page left', '------------x');

const send = (edit, task) => work(\`run \${edit}\`, 2, task, edit);
const save = new TaskRunner(send, { mode: 'latest', debounce: 4 });
edits.subscribe((edit) => show(\`run \${edit}\`, save.run(edit)));
left.pipe(once()).subscribe(() => save.flush());

// The user leaves during the last pause. flush() sends c at once, and debounceTime loses it.
show('debounceTime', edits.pipe(debounceTime(4), takeUntil(left)));`,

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

  'once and take(1)': `const first = source('first', '--a-b-c');
const second = source('second', '--a-b-c');

// Each receiver breaks its source. once() has disconnected by then, and take(1) has not.
show('once()', first.pipe(once(), tap(() => first.error('broken'))));
show('take(1)', second.pipe(take(1), tap(() => second.error('broken'))));`,
};
