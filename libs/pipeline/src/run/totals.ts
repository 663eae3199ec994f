import { describeInputLine, reportOf, type Warning } from '@drover/engine';

import { Ledger, type StageTally } from '../ledger';
import type { Redactor } from '../redactor';
import { recordTimesOf } from './record-times';
import type { RunProgress, StageCounts, StageReport } from './run-report';

/** What all threads have counted for each stage of a run. */
export class Totals {
  private readonly ledgers: Map<string, Ledger>;

  constructor(stages: readonly string[]) {
    this.ledgers = new Map(stages.map((name) => [name, new Ledger()]));
  }

  add(stage: string, tally: StageTally): void {
    this.ledgers.get(stage)?.add(tally);
  }

  counts(): RunProgress['stages'] {
    return Array.from(this.ledgers, ([name, { records }]) => ({ name, records: { ...records } }));
  }

  reports({ redact }: Redactor): StageReport[] {
    return Array.from(this.ledgers, ([name, { records, tally, times, directives }]) => {
      const { counters, warnings } = reportOf(tally);
      return {
        name,
        records,
        ...(times.weight > 0 && { times: recordTimesOf(times) }),
        ...(directives && { directives }),
        counters: Array.from(counters, ([counter, count]) => ({ name: redact(counter), count })),
        warnings: warnings.map((warning) => ({
          ...warning,
          code: redact(warning.code),
          step: warning.step || undefined,
          message: redact(warning.message),
          hint: warning.hint && redact(warning.hint),
          file: warning.file && redact(warning.file),
        })),
      };
    });
  }
}

export function describeCounts(records: StageCounts): string {
  const added = records.added > 0 ? `, ${records.added} added` : '';
  return `Records: ${records.in} in${added}, ${records.out} out, ${records.filtered} filtered, ${records.error} error.`;
}

export function describeWarning({
  message,
  hint,
  count,
  step,
  directive = '',
  file,
  line,
}: Warning): string {
  const place = [
    step === undefined ? undefined : `${directive} (step ${step})`,
    line === undefined ? file : describeInputLine(file, line),
  ].filter((part) => part !== undefined);
  const repeats = count > 1 ? ` (${count} times in all)` : '';
  return `${place.length > 0 ? `${place.join(', ')}: ` : ''}${message}${repeats}${hint ? ` ${hint}` : ''}`;
}
