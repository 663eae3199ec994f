import type { Artifact } from '../artifacts';
import type { Schema } from '../schema/schema';
import { type SchemaJson, schemaJson } from '../schema/schema-json';
import { type ConfiguredStage, errorSchemaOf } from './configure-stage';

/** A valid stage, as CDAP describes it. A schema that waits for the run is null. */
export interface StageSpec {
  readonly name: string;
  readonly plugin: {
    readonly name: string;
    readonly type: string;
    readonly artifact: Artifact;
    /** As they were written, with no macro expanded. */
    readonly properties: Readonly<Record<string, string>>;
  };
  readonly inputSchemas: Readonly<Record<string, SchemaJson | null>>;
  readonly outputSchema: SchemaJson | null;
  readonly errorSchema: SchemaJson | null;
}

export function specOf(configured: ConfiguredStage): StageSpec {
  const { stage, definition, inputs, outputSchema } = configured;
  const { name, type, artifact } = definition;
  const jsonOf = (schema: Schema | undefined): SchemaJson | null =>
    schema ? schemaJson(schema) : null;
  return {
    name: stage.name,
    plugin: { name, type, artifact, properties: Object.fromEntries(stage.plugin.properties) },
    inputSchemas: Object.fromEntries(inputs.map((input) => [input.stage, jsonOf(input.schema)])),
    outputSchema: jsonOf(outputSchema),
    errorSchema: jsonOf(errorSchemaOf(configured)),
  };
}
