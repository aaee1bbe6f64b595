import { Subscription } from 'rxjs';
import { connect, QObject, QSignal } from 'rxjs-qt';

describe('the dumps of a QObject', () => {
  class Widget extends QObject {
    clicked = new QSignal(this);
    repaint() {}
  }
  const make = (objectName, parent) => Object.assign(new Widget(parent), { objectName });

  it('show the tree, with a number in place of a very deep indent', () => {
    const root = make('root');
    make('', make('a', root));
    let last = make('b', root);
    expect(root.dumpObjectTree()).toBe('Widget::root\n    Widget::a\n        Widget::\n    Widget::b');
    for (let depth = 2; depth <= 33; depth++) last = make(String(depth), last);
    expect(root.dumpObjectTree().split('\n').slice(-2)).toEqual([
      `${' '.repeat(128)}Widget::32`,
      '(33) Widget::33',
    ]);
  });

  it('show who holds a connection', () => {
    const [button, view] = [make('button'), make('view')];
    connect(button.clicked, view.repaint, { context: view, type: 'queued' });
    connect(button.clicked, view.clicked);
    connect(new QSignal(button), () => {});
    button.destroyed.subscribe();
    connect(view.objectNameChanged, button.repaint, { context: button });
    connect(new QSignal(), button.repaint, { context: button });
    connect(view.clicked, button.repaint, { context: button }).disconnect();
    connect(view.clicked, view.repaint, { context: new Subscription() });
    expect(button.dumpObjectInfo().split('\n')).toEqual([
      'OBJECT Widget::button',
      '  SIGNALS OUT',
      '    Widget::button.destroyed --> (subscriber)',
      '    Widget::button.clicked --> Widget::view.repaint (queued)',
      '    Widget::button.clicked --> Widget::view.clicked',
      '    Widget::button.(signal) --> (anonymous)',
      '  SIGNALS IN',
      '    Widget::view.objectNameChanged --> Widget::button.repaint',
      '    QSignal --> Widget::button.repaint',
      '  HOOKS 2',
    ]);
    button.destroy();
    expect(button.dumpObjectInfo()).toBe('OBJECT Widget::button\n  SIGNALS OUT\n  SIGNALS IN\n  HOOKS 0');
    view.destroy();
    expect(make('new').dumpObjectInfo()).toBe('OBJECT Widget::new\n  SIGNALS OUT\n  SIGNALS IN\n  HOOKS 0');
  });
});
