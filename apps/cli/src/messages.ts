import { printable } from '@drover/formats/text/printable';

/** Writes lines to standard error. Users' text in them cannot drive the terminal. */
export function say(...lines: readonly string[]): void {
  process.stderr.write(lines.map((line) => `${printable(line)}\n`).join(''));
}

export function sayProblem(label: string, message: string, hint?: string): void {
  say(`${label}: ${message}`, ...(hint === undefined ? [] : [`  ${hint}`]));
}

export function countOf(count: number, noun: string): string {
  return `${groupDigits(count)} ${noun}${count === 1 ? '' : 's'}`;
}

// `toLocaleString` would load locale data, which takes a tenth of a short run.
export function groupDigits(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');
}
