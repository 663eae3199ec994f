import type { Pipeline, StageSample } from '@drover/pipeline';

import type { PreviewRecordDto, TracerDto } from './preview.dto';
import type { Trace } from './preview.entity';

export function tracesOf(pipeline: Pipeline, samples: readonly StageSample[]): Trace[] {
  const types = new Map(pipeline.stages.map(({ name, plugin }) => [name, plugin.type]));
  return samples.map((sample) => ({
    ...sample,
    type: types.get(sample.stage) ?? '',
    inputs: pipeline.connections.filter(({ to }) => to === sample.stage).map(({ from }) => from),
  }));
}

/** What went into a stage and what came out, as CDAP's tracer of that stage has it. */
export function tracerOf(stage: string, traces: readonly Trace[]): TracerDto {
  const byStage = new Map(traces.map((each) => [each.stage, each]));
  const inputsOf = ({ inputs }: Trace): Trace[] =>
    inputs.flatMap((name) => byStage.get(name) ?? []);
  const errorsOf = (trace: Trace): NonNullable<TracerDto['records.error']> =>
    trace.errors.map(({ record, message, code }) => ({
      record: { schema: (inputsOf(trace).at(0) ?? trace).schema, fields: record },
      errorMessage: message,
      errorCode: code,
      stageName: trace.stage,
    }));

  const trace = byStage.get(stage);
  if (!trace) return {};
  if (trace.type === 'batchsink') return { 'records.in': recordsOf(trace) };
  const incoming = inputsOf(trace).flatMap((input) =>
    trace.type === 'errortransform'
      ? errorsOf(input).map(({ record }) => record)
      : recordsOf(input),
  );
  return {
    'records.in': trace.type === 'batchsource' ? undefined : incoming,
    'records.out': recordsOf(trace),
    'records.error': trace.errors.length > 0 ? errorsOf(trace) : undefined,
  };
}

function recordsOf({ schema, records }: Trace): PreviewRecordDto[] {
  return records.map((fields) => ({ schema, fields }));
}
