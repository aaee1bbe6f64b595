// Prints COUNT random connection programs, one a line: node programs.mjs SEED COUNT
const [seed, count] = process.argv.slice(2).map(Number);
const OBJECTS = 4;
const WEIGHTS = {
  emit: 12,
  connect: 5,
  receivers: 3,
  disconnect: 3,
  block: 1,
  disconnectSignal: 1,
  disconnectContext: 1,
  setParent: 1,
  destroy: 1,
  deleteLater: 1,
};
const OPS = Object.entries(WEIGHTS).flatMap(([op, weight]) => Array(weight).fill(op));

let state = seed;
const below = (n) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * n);
const chance = (percent) => below(100) < percent;
const times = (n, make) => Array.from({ length: n }, (_, index) => make(index));

function program() {
  let ids = 0;
  let values = 0;
  // Most steps meet on one signal, where slots can disturb each other.
  const busy = { object: below(OBJECTS), signal: 0 };
  const someSignal = () => (chance(65) ? busy : { object: below(OBJECTS), signal: below(2) });

  function step(depth, op = OPS[below(OPS.length)]) {
    const object = below(OBJECTS);
    switch (op) {
      case 'connect': {
        const made = { op, id: ids++, ...someSignal() };
        if (chance(60)) made.other = object;
        if (chance(25)) made.queued = true;
        if (chance(35)) made.once = true;
        if (depth < 2 && chance(55)) made.body = times(1 + below(2), () => step(depth + 1));
        return made;
      }
      case 'emit':
        return { op, ...someSignal(), value: ++values };
      case 'receivers':
      case 'disconnectSignal':
        return { op, ...someSignal() };
      case 'disconnect':
        return { op, id: below(ids + 1) };
      case 'disconnectContext':
        return { op, object: someSignal().object, other: object };
      case 'block':
        return { op, object, on: chance(50) };
      // A parent's number is below its child's, so no cycle can form.
      case 'setParent':
        return object > 0 && chance(75) ? { op, object, other: below(object) } : { op, object };
      default:
        return { op, object };
    }
  }

  return {
    parents: times(OBJECTS, (id) => (id > 0 && chance(40) ? below(id) : null)),
    turns: times(2, (turn) => [...times(turn ? 1 : 4, () => step(0, 'connect')), ...times(5, () => step(0))]),
  };
}

for (let made = 0; made < count; made++) console.log(JSON.stringify(program()));
