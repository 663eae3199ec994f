import { describeInputLine, type Report, type RowCounts, type Warning } from '@drover/engine';
import type { ShownRejection } from '@drover/runner';

import { countOf, groupDigits, say, sayProblem } from '../messages';

export function showWarnings(warnings: readonly Warning[]): void {
  for (const warning of warnings) {
    sayProblem(`warning[${warning.code}]`, describeWarning(warning), warning.hint);
  }
}

export function showReport({ warnings, counters, rows }: Report): void {
  showWarnings(warnings);
  for (const [name, count] of counters) say(`counter ${name}: ${groupDigits(count)}`);
  say(describeCounts(rows));
}

export function showRejections(first: readonly ShownRejection[], total: number): void {
  for (const { file, line, step, message } of first) {
    const place = describeInputLine(file, line) + (step === undefined ? '' : `, step ${step}`);
    sayProblem('rejected', `${place}: ${message}`);
  }
  const more = total > first.length ? ` and ${groupDigits(total - first.length)} more` : '';
  say(`  To keep these rows${more}, add --errors FILE.`);
}

function describeWarning({ message, count, step, directive = '', file, line }: Warning): string {
  const place = [
    step === undefined ? undefined : `${directive} (step ${step})`,
    line === undefined ? file : describeInputLine(file, line),
  ].filter((part) => part !== undefined);
  const repeats = count > 1 ? ` (${countOf(count, 'time')} in all)` : '';
  return `${place.length > 0 ? `${place.join(', ')}: ` : ''}${message}${repeats}`;
}

function describeCounts({ read, added, written, filtered, rejected, skipped }: RowCounts): string {
  const counts = [
    `${groupDigits(read)} read`,
    ...(added > 0 ? [`${groupDigits(added)} added`] : []),
    `${groupDigits(written)} written`,
    `${groupDigits(filtered)} filtered`,
    `${groupDigits(rejected)} rejected`,
  ];
  const others = skipped > 0 ? ` (and ${countOf(skipped, 'header or blank line')})` : '';
  return `rows: ${counts.join(', ')}${others}`;
}
