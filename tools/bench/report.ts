import { table } from '../reference/markdown';
import type { Measurement } from './measure';

export interface BenchOptions {
  readonly rows: number;
  readonly rounds: number;
  readonly threads: number;
}

export function printTable(
  title: string,
  header: readonly string[],
  rows: readonly string[][],
): void {
  console.log(`\n## ${title}\n\n${table(header, rows)}`);
}

export function showRun({ seconds, peakMegabytes }: Measurement): string {
  return `${seconds.toFixed(2)} s, ${peakMegabytes.toFixed(0)} MB`;
}

export function showRatio(value: number, base: number): string {
  return (value / base).toFixed(2);
}

export function showCount(count: number): string {
  return count.toLocaleString('en-US');
}
