export const SIGNALS = { destroyed: 0, ticked: 5, failed: 6, sizeChanged: 7 };
export const [SIGNAL, PROPERTY_UPDATE, IDLE, CONNECT, DISCONNECT, RESPONSE] = [1, 2, 4, 7, 8, 10];

/** A real qwebchannel.js, with a scripted host that has the object `backend`, whose `child` is a returned object. */
export function openChannel({ QWebChannel }) {
  const signals = Object.entries(SIGNALS);
  const child = { '__QObject*__': true, id: 'child', data: { methods: [], properties: [], signals } };
  const sent = [];
  const transport = { send: (text) => sent.push(JSON.parse(text)) };
  const receive = (data) => transport.onmessage({ data });
  const channel = new QWebChannel(transport);
  receive({
    type: RESPONSE,
    id: 0,
    data: { backend: { methods: [], properties: [[0, 'child', null, child]], signals } },
  });
  sent.length = 0;
  const { backend } = channel.objects;
  return {
    backend,
    sent,
    receive,
    emit: (object, name, ...args) => receive({ type: SIGNAL, object, signal: SIGNALS[name], args }),
    listeners: (name) => backend.__objectSignals__[SIGNALS[name]].length,
  };
}
