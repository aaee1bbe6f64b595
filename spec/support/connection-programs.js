import { connect, QObject, QSignal } from 'rxjs-qt';

const SLOT_BODY_BUDGET = 10;

/** Does what qt-traces/recorder/connections.cpp does on Qt. Gives the trace, and the connections that outlived all objects. */
export async function runProgram({ parents, turns }, drain) {
  const trace = [];
  const [nodes, made, handles] = [[], [], new Map()];
  let budget = SLOT_BODY_BUDGET;

  for (const [id, parent] of parents.entries()) {
    const node = new QObject(parent === null ? null : nodes[parent]);
    node.signals = [new QSignal(node), new QSignal(node)];
    nodes.push(node);
    connect(node.destroyed, () => trace.push(`destroyed ${id}`));
  }

  const note = (what, answer) => trace.push(`${what} ${answer}`);
  const operations = {
    connect({ id, signal, body = [], queued, once }, node, context) {
      const slot = (value) => {
        note(`slot ${id}`, value);
        if (budget-- > 0) body.forEach(perform);
      };
      made.push(
        connect(node.signals[signal], slot, {
          context,
          type: queued ? 'queued' : 'direct',
          calls: once ? 1 : Infinity,
        }),
      );
      handles.set(id, made.at(-1));
    },
    emit: ({ signal, value }, node) => node.signals[signal].emit(value),
    disconnect: ({ op, id }) => handles.has(id) && note(op, handles.get(id).disconnect()),
    disconnectSignal: ({ op, signal }, node) => note(op, node.signals[signal].disconnect()),
    disconnectContext: ({ op }, node, other) => note(op, node.disconnect(other)),
    block: ({ op, on }, node) => note(op, node.blockSignals(on)),
    receivers: ({ op, signal }, node) => note(op, node.signals[signal].receivers()),
    setParent: (_, node, other) => node.setParent(other ?? null),
    destroy: (_, node) => node.destroy(),
    deleteLater: (_, node) => node.deleteLater(),
  };
  function perform(step) {
    const [node, other] = [nodes[step.object], nodes[step.other]];
    if (!node?.isDestroyed && !other?.isDestroyed) operations[step.op](step, node, other);
  }

  for (const steps of turns) {
    trace.push('turn');
    steps.forEach(perform);
    trace.push('idle');
    await drain();
  }
  const recorded = [...trace];
  nodes.forEach((node) => node.destroy());
  return { trace: recorded, left: made.filter(({ connected }) => connected).length };
}
