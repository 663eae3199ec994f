import type { ConfigureContext, ProblemCause } from '../contract/contexts';
import type { Stage } from '../contract/stage';
import { explainError } from '../explain-error';
import type { PipelineStage } from '../export/pipeline';
import type { StageInput } from '../export/read-stage-request';
import { Ledger } from '../ledger';
import { isSameSchema, isSameType, findField, type Schema } from '../schema/schema';
import { type Session, stageContext } from '../session';
import { findPlugin } from './find-plugin';
import { type Graph, takesErrors } from './graph';
import type { Cause, Problem } from './problem';
import { type MacroUse, StageProperties } from './read-properties';

export interface Occasion {
  readonly session: Session;
  readonly purpose: ConfigureContext['purpose'];
  readonly macros: MacroUse;
}

export interface Surroundings {
  readonly inputs: readonly StageInput[];
  readonly hasErrorOutput: boolean;
}

export interface ConfiguredStage extends Surroundings {
  readonly stage: PipelineStage;
  readonly definition: Stage;
  readonly properties: StageProperties;
  readonly context: ConfigureContext;
  readonly ledger: Ledger;
  readonly outputSchema: Schema | undefined;
}

/** Checks stages one by one, and gathers their problems, with no secret in them. */
export class Configuration {
  readonly problems: Problem[] = [];
  readonly stages = new Map<PipelineStage, ConfiguredStage>();

  constructor(private readonly occasion: Occasion) {}

  /** The stages before it must have been added, or their schemas count as unknown. */
  addFrom(graph: Graph, stage: PipelineStage): Promise<ConfiguredStage | undefined> {
    const inputs = graph.dataInputsOf(stage).map((input) => {
      const configured = this.stages.get(input);
      const schema = takesErrors(stage)
        ? configured && errorSchemaOf(configured)
        : configured?.outputSchema;
      return { stage: input.name, schema };
    });
    return this.add(stage, {
      inputs,
      hasErrorOutput: graph.dataOutputsOf(stage).some(takesErrors),
    });
  }

  async add(
    stage: PipelineStage,
    surroundings: Surroundings,
  ): Promise<ConfiguredStage | undefined> {
    const { session, purpose, macros } = this.occasion;
    const definition = findPlugin(stage, session.catalog);
    if ('causes' in definition) {
      this.problems.push(definition);
      return undefined;
    }

    const problemsBefore = this.problems.length;
    const report = this.reporter(stage.name, surroundings.inputs);
    const properties = new StageProperties(session, macros, report);
    await properties.read(definition.properties, stage.plugin.properties);
    const ledger = new Ledger();
    const context: ConfigureContext = {
      ...stageContext(session, stage.name, ledger),
      purpose,
      inputSchema: this.commonSchema(stage.name, surroundings.inputs),
      hasErrorOutput: surroundings.hasErrorOutput,
      isUnknown: (name) => properties.unknown.has(name),
      report,
    };

    const schema = await configure(definition, properties, context);
    // With the schema that a faulty stage gives, the problems of later ones are found at the same time.
    const isSettled = this.problems.length === problemsBefore && properties.unknown.size === 0;
    const hasOutput = definition.type !== 'batchsink' && definition.type !== 'action';
    const outputSchema = hasOutput
      ? (schema ?? (isSettled ? context.inputSchema : undefined))
      : undefined;
    const configured = {
      ...surroundings,
      stage,
      definition,
      properties,
      context,
      ledger,
      outputSchema,
    };
    this.stages.set(stage, configured);
    return configured;
  }

  private reporter(stage: string, inputs: readonly StageInput[]): ConfigureContext['report'] {
    const { redact } = this.occasion.session.redactor;
    const causesOf = ({ property, element, inputField, outputField }: ProblemCause): Cause[] => {
      const cause = {
        stage,
        property,
        element: element && redact(element),
        inputField: inputField && redact(inputField),
        outputField: outputField && redact(outputField),
      };
      if (inputField === undefined || inputs.length === 0) return [cause];
      return inputs.map((input) => ({ ...cause, inputStage: input.stage }));
    };
    return (message, causes = [], hint) => {
      const found = [causes].flat().flatMap(causesOf);
      this.problems.push({
        message: redact(message),
        hint: hint && redact(hint),
        causes: found.length > 0 ? found : [{ stage }],
      });
    };
  }

  private commonSchema(stage: string, inputs: readonly StageInput[]): Schema | undefined {
    const known = inputs.flatMap(({ stage: from, schema }) => (schema ? [{ from, schema }] : []));
    const first = known.at(0);
    const other = first && known.find(({ schema }) => !isSameSchema(schema, first.schema));
    if (!other) return first?.schema;

    const inputField = firstDifference(first.schema, other.schema);
    const difference =
      inputField === undefined ? 'the order of their fields' : `the field '${inputField}'`;
    this.problems.push({
      message: `The input schemas from '${first.from}' and '${other.from}' are different, in ${difference}.`,
      hint: 'Give all inputs of a stage the same fields, of the same types and in the same order.',
      causes: [first, other].map(({ from }) => ({ stage, inputStage: from, inputField })),
    });
    return undefined;
  }
}

/** An error record is the input of the stage that rejected it. A source has only its output. */
export function errorSchemaOf({
  definition,
  context,
  outputSchema,
}: ConfiguredStage): Schema | undefined {
  return definition.type === 'batchsource' ? outputSchema : context.inputSchema;
}

async function configure(
  definition: Stage,
  { values }: StageProperties,
  context: ConfigureContext,
): Promise<Schema | undefined> {
  try {
    return (await definition.configure?.(values, context)) ?? undefined;
  } catch (error) {
    const { message, hint, property, place } = explainError(error);
    const told = place?.file === undefined ? message : `Cannot read ${place.file}. ${message}`;
    context.report(told, { property }, hint);
    return undefined;
  }
}

function firstDifference(first: Schema, second: Schema): string | undefined {
  return [...first.fields, ...second.fields].find(({ name }) => {
    const [one, other] = [findField(first, name), findField(second, name)];
    return !one || !other || !isSameType(one.type, other.type);
  })?.name;
}
