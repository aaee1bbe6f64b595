/** Headings that many pages of the reference have. Their text is searched as a part of the member above it. */
const ROUTINE_HEADING =
  /<h\d id="(call-signature|(type-)?parameters|returns|throws|see|examples?|overrides|extends|extended-by|implements|implementation-of|inherited-from|[gs]et-signature|type-declaration|constructors?|methods|properties|accessors)(-\d+)?".*?<\/h\d>/g;

/** A member that is inherited from a public type is found there. */
const withoutInherited = (html) =>
  html
    .split(/(?=<h[23] )/)
    .filter((section) => !/id="inherited-from.*\n<p><a href="(?![^"]*supporting-types)/.test(section))
    .join('');

/** What is searched of a page. The lists of the reference only repeat its pages. */
function render(markdown, env, renderer) {
  const path = env.relativePath;
  if (/^api\/.*(supporting-types\/|\bindex\.md$)/.test(path)) return '';
  const html = renderer.render(markdown, env);
  return path.startsWith('api/') ? withoutInherited(html).replace(ROUTINE_HEADING, '') : html;
}

/** The guides come first. This runs in the browser, so it can use nothing outside itself. */
function boostDocument(id) {
  if (/\/(api|examples)\//.test(id)) return 0.2;
  return /\/(architecture|performance|coming-from-qt|CONTRIBUTING)\.html/.test(id) ? 0.4 : 1;
}

export const search = {
  provider: 'local',
  options: { _render: render, miniSearch: { searchOptions: { boostDocument } } },
};
