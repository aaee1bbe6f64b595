// A TypeDoc plugin. typedoc-plugin-missing-exports gives a page to each unexported type that it meets, also in members
// that are internal. This keeps only those that a reader needs for a public signature.
import { Converter } from 'typedoc';

const AFTER_OTHER_PLUGINS = -1e9;

/** The ids of all that a serialized reflection refers to. */
function targetsIn(node) {
  if (typeof node !== 'object' || node === null) return [];
  const own = node.type === 'reference' ? [node.target] : [];
  return [...own, ...Object.values(node).flatMap(targetsIn)];
}

export function load(app) {
  function prune({ project }) {
    const isSupporting = ({ name }) => name === app.options.getValue('internalModule');
    const members = project.children.flatMap((entry) => entry.children);
    const supporting = members.filter(isSupporting).flatMap((group) => group.children ?? []);
    const needed = new Set(members.filter((member) => !isSupporting(member)));
    for (const reflection of needed) {
      const targets = targetsIn(app.serializer.toObject(reflection));
      for (const type of supporting) if (targets.includes(type.id)) needed.add(type);
    }
    for (const type of supporting) if (!needed.has(type)) project.removeReflection(type);
  }
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, prune, AFTER_OTHER_PLUGINS);
}
