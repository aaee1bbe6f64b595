/**
 * Where a section is now that was moved or renamed, so that a link to its old place still works. Both sides are
 * `page#anchor`, and the home page is `index`. A place with no anchor is the top of its page.
 */
export const moved = {
  // The README
  'index#beside-the-usual-idiom': 'index#which-to-pick',

  // The Angular guide
  'docs/angular#submit-then-navigate': 'docs/angular-forms#submit-then-navigate',
  'docs/angular#signal-forms': 'docs/angular-forms#signal-forms',
  'docs/angular#a-typed-error': 'docs/angular-forms#a-typed-error',
  'docs/angular#autosave': 'docs/angular-forms#autosave',
  'docs/angular#testing-an-action': 'docs/angular-forms#testing-an-action',
  'docs/angular#confirm-dialog': 'docs/angular-buttons#confirm-dialog',
  'docs/angular#optimistic-update': 'docs/angular-buttons#optimistic-update',
  'docs/angular#awaiting-a-run': 'docs/angular-buttons#awaiting-a-run',
  'docs/angular#rows-with-their-own-errors': 'docs/angular-lists#rows-with-their-own-errors',
  'docs/angular#batch-upload': 'docs/angular-lists#batch-upload',
  'docs/angular#writes-in-order': 'docs/angular-lists#writes-in-order',
  'docs/angular#waiting-for-a-signal': 'docs/angular-signals#waiting-for-a-signal',
  'docs/angular#guard': 'docs/angular-signals#guard',
  'docs/angular#all-buttons-of-an-item': 'docs/angular-lists#a-signalstore-with-keys',
  'docs/angular#waiting-for-a-resource': 'docs/angular-signals#waiting-for-a-signal',
  'docs/angular#typeahead': 'docs/angular-signals#reading-data',
  'docs/angular#details-page': 'docs/angular-signals#reading-data',
  'docs/angular#polling': 'docs/recipes#polling',
  'docs/tutorial#a-version-that-leaks': 'docs/tutorial#await-the-report',
  'docs/tutorial#find-the-leak': 'docs/testing#finding-leaks',

  // Operators and promises

  // Testing

  // Marble tests

  // The other pages
  'docs/architecture#how-a-value-travels': 'docs/architecture#one-wait',
  'docs/architecture#futures-and-runners': 'docs/architecture#one-run',
  'docs/architecture#how-a-task-ends': 'docs/architecture#one-run',
  'docs/architecture#how-an-abort-travels': 'docs/architecture#one-run',
  'docs/recipes#a-poll-that-survives-errors': 'docs/recipes#polling',
  'docs/signals#finding-who-holds-a-connection': 'docs/reference#finding-who-holds-a-connection',
  'docs/signals#events': 'docs/reference#events',

  // Headings with punctuation, whose anchors are now GitHub's
  'docs/angular-reference#the-component-s-end': 'docs/angular-reference#the-components-end',
  'docs/angular-reference#the-task-s-until': 'docs/angular-reference#the-tasks-until',
  'spec/qt-traces/README#connections-jsonl': 'spec/qt-traces/README#connectionsjsonl',
  'spec/qt-traces/README#chains-jsonl': 'spec/qt-traces/README#chainsjsonl',
};
