import { QObject } from 'rxjs-qt';
import { expectRefusals } from '../support/helpers.js';

describe('findChild and findChildren', () => {
  class Button extends QObject {}
  const make = (Kind, id, objectName, parent) => Object.assign(new Kind(parent), { id, objectName });
  const root = make(Button, 0, 'ok');
  const panel = make(QObject, 1, 'panel', root);
  make(Button, 3, 'help', make(QObject, 2, 'ok', panel));
  make(Button, 4, 'ok', root);
  make(Button, 6, 'help', make(QObject, 5, '', root));
  const direct = { recursive: false };

  for (const [title, args, all, nearest] of [
    ['everything', [], [1, 2, 3, 4, 5, 6], 1],
    ['a class', [Button], [3, 4, 6], 4],
    ['a name', ['ok'], [2, 4], 4],
    ['a name at two depths', ['help'], [3, 6], 6],
    ['the empty name', [''], [5], 5],
    ['a class and a name', [Button, 'ok'], [4], 4],
    ['a global RegExp', [/^(ok|help)/g], [2, 3, 4, 6], 4],
    ['direct children', [direct], [1, 4, 5], 1],
    ['direct children of a class', [Button, direct], [4], 4],
    ['direct children of a name', ['help', direct], [], null],
    ['direct children with the name left out', [Button, undefined, direct], [4], 4],
    ['what is not there', ['nothing'], [], null],
  ]) {
    it(`find ${title}`, () => {
      expect(root.findChildren(...args).map(({ id }) => id)).toEqual(all);
      const found = root.findChild(...args);
      expect(found && found.id).toBe(nearest);
    });
  }

  it('refuse bad arguments', () =>
    expectRefusals([
      [() => root.findChild(1), TypeError, 'name must be a string or a RegExp, got 1'],
      [() => root.findChild({}, direct), TypeError, 'name must be a string or a RegExp, got [Object]'],
      [() => root.findChildren('ok', false), TypeError, 'options must be a plain object, got false'],
    ]));
});
