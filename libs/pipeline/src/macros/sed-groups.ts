const COLUMN = String.raw`(?::?'(?:\\.|[^'\\\n])*'|:?"(?:\\.|[^"\\\n])*"|[^\s,'"]+)`;
const COLUMNS = String.raw`${COLUMN}(?:[ \t]*,[ \t]*${COLUMN})*`;
const DIRECTIVE = String.raw`(?:find-and-replace[ \t]+${COLUMNS}|columns-replace)`;
const PART = String.raw`(?:\\.|(?!\k<delimiter>)[^\\\r\n])*`;
const SUBSTITUTION = new RegExp(
  String.raw`(?<![\w-])${DIRECTIVE}[ \t]+(?:['"][ \t]*)?s(?<delimiter>.)` +
    String.raw`(?<regex>${PART})\k<delimiter>(?<replacement>${PART})(?=\k<delimiter>)`,
  'giu',
);

// Each first takes what would hide its subject: an escaped character, quoted text or a class.
const GROUP = /\\Q.*?(?:\\E|$)|\\.|\[(?:\\.|[^\]\\])*\]|\(\?<([a-zA-Z][a-zA-Z0-9]*)>/g;
const REFERENCE = /\\.|\$\{([a-zA-Z0-9]+)\}/g;

/** Where a recipe has a `${name}` in a sed replacement that names a group of its own regex. */
export function sedGroupReferences(recipe: string): Set<number> {
  const positions = new Set<number>();
  if (!recipe.includes('(?<')) return positions;

  for (const script of recipe.matchAll(SUBSTITUTION)) {
    const { regex = '', replacement = '' } = script.groups ?? {};
    const names = new Set(Array.from(regex.matchAll(GROUP), (group) => group.at(1)));
    const replacementStart = script.index + script[0].length - replacement.length;
    for (const reference of replacement.matchAll(REFERENCE)) {
      const name = reference.at(1);
      if (name !== undefined && names.has(name)) positions.add(replacementStart + reference.index);
    }
  }
  return positions;
}
