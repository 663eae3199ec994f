import { didYouMean } from '@drover/language';

import { STAGE_TYPES } from '../contract/stage';
import type { Pipeline, PipelineStage } from '../export/pipeline';
import { type Graph, isAction, takesErrors } from './graph';
import type { Problem } from './problem';

const GIVES_ERRORS = new Set(['batchsource', 'transform', 'batchaggregator']);
/** A record passes each stage in a call of its own, so a chain must fit the stack. */
const MOST_STAGES = 1000;

/** Every problem with how the stages are connected. */
export function checkGraph(pipeline: Pipeline, graph: Graph): Problem[] {
  const { stages, connections } = pipeline;
  if (stages.length === 0)
    return [whole('The pipeline has no stages.', 'Add a source and a sink.')];
  if (stages.length > MOST_STAGES) {
    return [whole(`The pipeline has more than ${MOST_STAGES} stages.`, 'Split it in two.')];
  }

  const problems = [...repeatedNames(stages), ...unknownEnds(pipeline, graph), ...cycle(graph)];
  if (connections.length > 0) {
    return [
      ...problems,
      ...graph.stages.flatMap((each) => checkEdges(each, graph)),
      ...middleActions(graph),
    ];
  }
  if (stages.length === 1 && isAction(stages[0])) return problems;
  const hint = "Join the stages in 'connections'. Only a pipeline of one action needs none.";
  return [...problems, whole('The pipeline has no connections.', hint)];
}

function repeatedNames(stages: readonly PipelineStage[]): Problem[] {
  const seen = new Set<string>();
  const repeated = new Set<string>();
  for (const { name } of stages) (seen.has(name) ? repeated : seen).add(name);
  return Array.from(repeated, (name) =>
    about(name, `More than one stage is named '${name}'.`, 'Give each stage a name of its own.'),
  );
}

function unknownEnds({ connections }: Pipeline, graph: Graph): Problem[] {
  const names = graph.stages.map(({ name }) => name);
  const ends = new Set(connections.flatMap(({ from, to }) => [from, to]));
  return [...ends]
    .filter((end) => !graph.has(end))
    .map((end) =>
      about(end, `A connection names '${end}', which is not a stage.`, didYouMean(end, names)),
    );
}

function cycle(graph: Graph): Problem[] {
  const names = graph.findCycle().map(({ name }) => name);
  if (names.length === 0) return [];
  const message = `The connections form a cycle: ${[...names, names[0]].join(' -> ')}.`;
  return [{ message, hint: 'Remove one of them.', causes: names.map((stage) => ({ stage })) }];
}

function* problemsWithEdges(stage: PipelineStage, graph: Graph): Generator<string> {
  const { type } = stage.plugin;
  const [inputs, outputs] = [graph.dataInputsOf(stage), graph.dataOutputsOf(stage)];
  if (type === 'batchsource') {
    for (const { name } of inputs) yield `A source cannot take records from '${name}'.`;
  } else if (inputs.length === 0) {
    yield 'The stage has no input, and only a source or an action needs none.';
  }
  if (type === 'batchsink') {
    for (const { name } of outputs) yield `A sink cannot send records to '${name}'.`;
  } else if (outputs.length === 0) {
    yield 'The stage has no output, and only a sink or an action needs none.';
  }
  for (const { name, plugin } of takesErrors(stage) ? graph.inputsOf(stage) : []) {
    if (GIVES_ERRORS.has(plugin.type)) continue;
    yield `An error transform takes only the errors of a source, transform or aggregator, and '${name}' is of type ${plugin.type}.`;
  }
}

/** A stage of a type that we lack is refused for that, and its rules are not known. */
function checkEdges(stage: PipelineStage, graph: Graph): Problem[] {
  if (isAction(stage) || !STAGE_TYPES.some((type) => type === stage.plugin.type)) return [];
  return Array.from(problemsWithEdges(stage, graph), (message) => about(stage.name, message));
}

function middleActions(graph: Graph): Problem[] {
  const [after, before] = [graph.beyondData('after'), graph.beyondData('before')];
  const hint = 'Put it before the sources, or after the sinks.';
  return graph.stages
    .filter((stage) => isAction(stage) && after.has(stage) && before.has(stage))
    .map(({ name }) => about(name, 'An action cannot stand between data stages.', hint));
}

function whole(message: string, hint: string): Problem {
  return { message, hint, causes: [] };
}

function about(stage: string, message: string, hint?: string): Problem {
  return { message, hint, causes: [{ stage }] };
}
