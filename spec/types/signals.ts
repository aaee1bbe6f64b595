import { Subject, Subscription, type Observable } from 'rxjs';
import {
  connect,
  connectN,
  connectOnce,
  fromSignal,
  QObject,
  QPromise,
  QSignal,
  type QmlSignal,
} from 'rxjs-qt';
import { typeOf } from './expect-type.js';

class Label extends QObject {
  text = '';
  setText(this: Label, text: string) {
    this.text = text;
  }
}
const label = new Label();
const moved = new QSignal<number, [name: string]>(label);
declare const qml: QmlSignal<[number, string]>;
declare const output: { subscribe(listener: (value: Date) => void): { unsubscribe(): void } };
const untyped = JSON.parse('{}');

typeOf(moved.args).is<Observable<[number, name: string]>>();
new QSignal().emit();
connect(moved, (x, name) => typeOf({ x, name }).is<{ x: number; name: string }>());
connect(qml, (x, name) => typeOf({ x, name }).is<{ x: number; name: string }>());
connectOnce(output, (date) => typeOf(date).is<Date>());
connectN(new Subject<boolean>(), (on) => typeOf(on).is<boolean>(), 2);
connect(untyped, (x: number, name: string) => x + name);
connect(label.objectNameChanged, label.setText, { context: label });
connect(
  moved,
  function () {
    typeOf(this).is<Label>();
  },
  { context: label, type: 'queued' },
);
connect(moved, new QSignal<number>());
connect(moved, new QSignal());
new Subscription().add(connect(moved, () => {}));
typeOf(fromSignal(qml)).is<Observable<number>>();
typeOf(QPromise.connect(qml, output)).is<QPromise<number>>();
typeOf(QPromise.connect(output, qml)).is<QPromise<Date>>();
declare const bare: QmlSignal<[]>;
connect(bare, () => {});
QPromise.connect(bare, bare);
typeOf(fromSignal(qml, { sender: { destroyed: bare } })).is<Observable<number>>();
typeOf(label.findChild(Label, 'name', { recursive: false })).is<Label | null>();
typeOf(label.findChildren(/name/)).is<QObject[]>();
label.isSignalConnected(moved);
{
  using owner = new QObject();
  using connection = connect(moved, () => {}, { context: owner });
  typeOf(connection.connected).is<boolean>();
}

// @ts-expect-error The slot takes another type.
connect(moved, (x: string) => x);
// @ts-expect-error The slot takes more arguments than the signal has.
connect(moved, (x: number, name: string, more: number) => x + name + more);
// @ts-expect-error The slot takes another type than the QML signal has.
connect(qml, (x: string) => x);
// @ts-expect-error The relay takes another type.
connect(moved, new QSignal<string>());
// @ts-expect-error The relay takes more arguments.
connect(new QSignal<number>(), moved);
// @ts-expect-error The method needs its receiver.
connect(label.objectNameChanged, label.setText);
// @ts-expect-error An argument is missing.
moved.emit(1);
// @ts-expect-error connectOnce sets the calls itself.
connectOnce(moved, () => {}, { calls: 2 });
