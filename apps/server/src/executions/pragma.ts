const LOAD_PRAGMA = /^\s*#pragma\s+load-directives[^;]*;\s*$/;

/** A pipeline needs the pragma to find the operator's directives, so CDAP writes it anew, first. */
export function withPragma(directives: readonly string[], plugins: readonly string[]): string[] {
  const others = directives.filter((entry) => !LOAD_PRAGMA.test(entry));
  return plugins.length === 0
    ? others
    : [`#pragma load-directives ${plugins.join(',')};`, ...others];
}
