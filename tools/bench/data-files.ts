import { closeSync, existsSync, mkdirSync, openSync, renameSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

import { Orders } from './orders';

export const PROJECT_ROOT = path.resolve(__dirname, '../../..');

/** Generated files are kept here between runs. */
const DATA_FOLDER = path.join(tmpdir(), 'drover-bench');
const LINES_PER_WRITE = 2000;

export function scratchFile(name: string): string {
  mkdirSync(DATA_FOLDER, { recursive: true });
  return path.join(DATA_FOLDER, name);
}

export function recipeFile(name: string, directives: readonly string[]): string {
  const file = scratchFile(`${name}.recipe`);
  writeFileSync(file, directives.join('\n'));
  return file;
}

export function workloadFile(name: string): string {
  return path.join(PROJECT_ROOT, 'tools/bench/workloads', name);
}

/** A file of `count` lines, which is made unless it is there. Lines are numbered from 1. */
export function linesFile(name: string, count: number, lineOf: (number: number) => string): string {
  const file = scratchFile(name);
  if (existsSync(file)) return file;

  console.error(`Making ${file}...`);
  const draft = openSync(`${file}.part`, 'w');
  for (let first = 1; first <= count; first += LINES_PER_WRITE) {
    const length = Math.min(LINES_PER_WRITE, count - first + 1);
    writeFileSync(
      draft,
      Array.from({ length }, (_, index) => `${lineOf(first + index)}\n`).join(''),
    );
  }
  closeSync(draft);
  renameSync(`${file}.part`, file);
  return file;
}

export function ordersFile(format: 'csv' | 'jsonl', rows: number): string {
  const orders = new Orders();
  return linesFile(`orders-${rows}.${format}`, rows, (id) => {
    const order = orders.next(id);
    if (format === 'jsonl') return JSON.stringify(order);
    const line = Object.values(order).map(String).map(quoteIfNeeded).join(',');
    return id === 1 ? `${Object.keys(order).join(',')}\n${line}` : line;
  });
}

function quoteIfNeeded(cell: string): string {
  return /[",]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}
