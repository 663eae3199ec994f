import { javaTrim } from '@drover/values';

export interface HeaderNames {
  readonly names: string[];
  /** The warning to give, if a name was repeated. */
  readonly repeat?: { readonly code: string; readonly message: string };
}

/**
 * The columns that a header's fields name: trimmed, with `_` for each run of whitespace. A blank is
 * `<column>_<position>`, and a repeat gets the lowest suffix that no other name has.
 */
export function headerNames(fields: readonly string[], column: string): HeaderNames {
  const written = fields.map(
    (field, index) => javaTrim(field).replace(/[ \t-\r]+/g, '_') || `${column}_${index + 1}`,
  );
  const taken = new Set(written);
  const lastSuffixes = new Map<string, number>();
  let repeat: HeaderNames['repeat'];

  const names = written.map((name) => {
    let suffix = lastSuffixes.get(name);
    if (suffix === undefined) {
      lastSuffixes.set(name, 1);
      return name;
    }
    while (taken.has(`${name}_${++suffix}`));
    const renamed = `${name}_${suffix}`;
    lastSuffixes.set(name, suffix);
    taken.add(renamed);
    repeat ??= {
      code: 'repeated-header',
      message: `The header has '${name}' more than once; the second is named '${renamed}'.`,
    };
    return renamed;
  });
  return { names, repeat };
}
