import type { Row } from '@drover/engine';
import { BOUNDS_PER_ROW } from '@drover/formats/input/batch';
import { storedTextOf } from '@drover/values';

import type { SourceBatch } from '../contract/source';
import type { Pipeline } from '../export/pipeline';
import type { Redactor } from '../redactor';
import { type SchemaJson, schemaJson } from '../schema/schema-json';
import type { Watcher } from './flow';
import type { RunOptions } from './run-options';
import type { RunReport } from './run-report';
import { Supervisor } from './supervisor';

/** Each cell in its text form. */
type ShownRecord = Readonly<Record<string, string | null>>;

/** The first records that left a stage, or reached a sink. */
export interface StageSample {
  readonly stage: string;
  readonly schema: SchemaJson | null;
  readonly records: ShownRecord[];
  readonly errors: {
    readonly code: number;
    readonly message: string;
    readonly record: ShownRecord;
  }[];
}

export interface PreviewReport extends RunReport {
  readonly samples: readonly StageSample[];
}

/** Takes the first `limit` records of each source through the stages, and writes nothing. */
export async function previewPipeline(
  pipeline: Pipeline,
  options: RunOptions & { readonly limit: number },
): Promise<PreviewReport> {
  const { limit } = options;
  const supervisor = await Supervisor.of(pipeline, options);
  const { attempt } = supervisor;
  const samples = new Map<string, StageSample>();

  const report = await supervisor.oversee(async () => {
    await attempt.runActions('before', 'readers');
    const plan = await attempt.plan();
    for (const { name, outputSchema } of plan.stages) {
      samples.set(name, { stage: name, schema: schemaJson(outputSchema), records: [], errors: [] });
    }
    const watcher = sampling(samples, limit, attempt.session.redactor);
    await attempt.stream(plan, {
      watcher,
      limit,
      cutShort: (batches) => firstRecords(batches, limit),
    });
  });
  return { ...report, samples: [...samples.values()] };
}

function sampling(
  samples: ReadonlyMap<string, StageSample>,
  limit: number,
  { redact }: Redactor,
): Watcher {
  const show = (row: Row): ShownRecord =>
    Object.fromEntries(
      row
        .entries()
        .map(([name, value]) => [name, value === null ? null : redact(storedTextOf(value))]),
    );
  return {
    sawRecord(stage, row) {
      const records = samples.get(stage)?.records;
      if (records && records.length < limit) records.push(show(row));
    },
    sawError(stage, row, code, message) {
      const errors = samples.get(stage)?.errors;
      if (errors && errors.length < limit)
        errors.push({ code, message: redact(message), record: show(row) });
    },
  };
}

async function* firstRecords(
  batches: AsyncIterable<SourceBatch>,
  limit: number,
): AsyncGenerator<SourceBatch> {
  let left = limit;
  for await (const batch of batches) {
    if (batch.kind === 'spans') {
      const bounds = batch.bounds.subarray(0, left * BOUNDS_PER_ROW);
      left -= bounds.length / BOUNDS_PER_ROW;
      yield { ...batch, bounds };
    } else {
      const rows: Row[] = [];
      for (const row of batch.rows) {
        if (rows.length === left) break;
        rows.push(row.copy());
      }
      left -= rows.length;
      yield { ...batch, rows };
    }
    if (left === 0) return;
  }
}
