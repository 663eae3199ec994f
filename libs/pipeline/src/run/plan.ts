import type { Reading } from '@drover/engine';

import type { Schema } from '../schema/schema';
import type { PipelineStage } from '../export/pipeline';
import type { Configuration, ConfiguredStage } from '../validation/configure-stage';
import { type Graph, takesErrors } from '../validation/graph';
import { inStage, RunError } from './run-failure';

/** A data stage with all its macros expanded. It is plain data, so that any thread can start it. */
export interface PlannedStage extends PipelineStage {
  readonly inputSchema: Schema;
  readonly outputSchema: Schema;
  readonly outputs: readonly string[];
  readonly errorOutputs: readonly string[];
  readonly getsItsReading: boolean;
}

/** One reading of a source. Stages that want its files cut differently each get their own. */
export interface Pass {
  readonly source: string;
  readonly reading: Reading | undefined;
  readonly outputs: readonly string[];
  /** The source's records are counted, and its errors sent on, only in its first pass. */
  readonly isRepeat: boolean;
}

export interface Plan {
  /** Each after its inputs. */
  readonly stages: readonly PlannedStage[];
  readonly passes: readonly Pass[];
}

/** The configuration has the data stages, with no problem. */
export async function planRun(graph: Graph, { stages }: Configuration): Promise<Plan> {
  const readings = new Map<string, Reading>();
  const planned: PlannedStage[] = [];
  for (const configured of stages.values()) {
    const { stage, definition, properties, context } = configured;
    const inputs = graph.dataInputsOf(stage).map((input) => stages.get(input));
    if (definition.type === 'transform') {
      const reading = await inStage(stage.name, () =>
        definition.reads?.(properties.values, context),
      );
      if (reading && inputs.every((input) => obeys(input, reading)))
        readings.set(stage.name, reading);
    }
    planned.push(planStage(configured, graph, readings.has(stage.name)));
  }
  const sources = planned.filter(({ plugin }) => plugin.type === 'batchsource');
  return { stages: planned, passes: sources.flatMap((source) => passesOf(source, readings)) };
}

/** The stages that the records of a pass can reach, its source included. */
export function stagesOf(pass: Pass, { stages }: Plan): PlannedStage[] {
  const reached = new Set([pass.source]);
  return stages.filter(({ name, outputs, errorOutputs }) => {
    if (!reached.has(name)) return false;
    const next = name === pass.source ? pass.outputs : outputs;
    for (const output of [...next, ...errorOutputs]) reached.add(output);
    return true;
  });
}

function obeys(configured: ConfiguredStage | undefined, reading: Reading): boolean {
  if (configured?.definition.type !== 'batchsource') return false;
  return configured.definition.obeysReading?.(configured.properties.values, reading) === true;
}

function planStage(
  configured: ConfiguredStage,
  graph: Graph,
  getsItsReading: boolean,
): PlannedStage {
  const { stage, definition, properties, context, outputSchema } = configured;
  const schema = outputSchema ?? context.inputSchema;
  if (!schema) throw RunError.inStage(stage.name, 'It gives no schema for its records.');

  const outputs = graph.dataOutputsOf(stage);
  const { name, type, artifact } = definition;
  if (type !== 'batchsink' && outputs.every(takesErrors)) {
    context.warn(
      'no-output',
      () => 'Only its error records go on, since no other stage follows it.',
    );
  }
  return {
    name: stage.name,
    plugin: { name, type, artifact, properties: properties.texts },
    inputSchema: context.inputSchema ?? schema,
    outputSchema: schema,
    outputs: outputs.filter((output) => !takesErrors(output)).map((output) => output.name),
    errorOutputs: outputs.filter(takesErrors).map((output) => output.name),
    getsItsReading,
  };
}

function passesOf(source: PlannedStage, readings: ReadonlyMap<string, Reading>): Pass[] {
  const groups = new Map<string, string[]>();
  for (const output of source.outputs) {
    const key = JSON.stringify(readings.get(output) ?? null);
    groups.set(key, [...(groups.get(key) ?? []), output]);
  }
  return (groups.size > 0 ? [...groups.values()] : [[]]).map((outputs, index) => ({
    source: source.name,
    reading: readings.get(outputs[0]),
    outputs,
    isRepeat: index > 0,
  }));
}
