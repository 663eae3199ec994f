import { printable } from '@drover/formats/text/printable';

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, undefined, 2)}\n`);
}

/** A hub's text cannot drive the terminal. */
export function printRows(rows: readonly (readonly string[])[]): void {
  for (const cells of rows) process.stdout.write(`${cells.map(printable).join('\t')}\n`);
}
