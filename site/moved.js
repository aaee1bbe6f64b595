/**
 * Where a section is now that was moved or renamed, so that a link to its old place still works. Both sides are
 * `page#anchor`, and the home page is `index`. A place with no anchor is the top of its page.
 */
export const moved = {
  // The README

  // The Angular guide

  // Operators and promises

  // Testing

  // Marble tests

  // The other pages
};
