import { printable } from '@drover/formats/text/printable';

/** Writes data to standard output. Users' text in it cannot drive the terminal. */
export function printLines(lines: readonly string[]): void {
  process.stdout.write(lines.map((line) => `${printable(line)}\n`).join(''));
}
