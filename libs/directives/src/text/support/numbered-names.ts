/** Gives `<prefix>_1` for index 0, and so on. Each name is built once, so rows compare them quickly. */
export function numberedNames(prefix: string): (index: number) => string {
  const names: string[] = [];
  return (index) => (names[index] ??= `${prefix}_${index + 1}`);
}
