import type { MessagePort } from 'node:worker_threads';

import type { Input } from '@drover/engine';
import { serveBatches, whenSetUp } from '@drover/runner/stream/serve-batches';
import type { WorkerTask } from '@drover/runner/stream/worker-messages';

import { loadStageCatalog } from '../catalog';
import type { EnvironmentSettings } from '../environment';
import { Redactor } from '../redactor';
import type { Session } from '../session';
import { Flow, type FlowResult } from './flow';
import { lookupsOver, remembering } from './lookup-calls';
import type { Pass, PlannedStage } from './plan';
import type { LogLine } from './run-report';

/** What a thread needs to start the same stages as the main one. */
export interface FlowSetup extends Pick<Session, 'arguments' | 'logicalStartTime'> {
  readonly runId: string;
  readonly stages: readonly PlannedStage[];
  readonly firstPass: Pass;
  readonly settings: EnvironmentSettings;
  readonly secrets: readonly string[];
  readonly lookups: MessagePort;
}

async function serve(port: MessagePort, setup: FlowSetup): Promise<void> {
  const { settings } = setup;
  const log: LogLine[] = [];
  const session: Session = {
    environment: remembering({ ...lookupsOver(setup.lookups), settings }),
    catalog: await loadStageCatalog(settings.pluginsFolder, settings.installedModules),
    redactor: new Redactor(setup.secrets),
    // The thread is ended from outside.
    signal: new AbortController().signal,
    arguments: setup.arguments,
    logicalStartTime: setup.logicalStartTime,
    onLog: (line) => log.push(line),
  };
  const flow = new Flow(session, setup.runId);
  await flow.start(setup.stages);
  // The main thread has told of all that starting the stages had to say.
  flow.takeResult();
  log.length = 0;

  let input: Input = {};
  let pass = setup.firstPass;
  const run = async (task: WorkerTask<Pass>): Promise<FlowResult> => {
    input = task.input ?? input;
    pass = task.route ?? pass;
    return { ...(await flow.run(task.batch, input, pass)), log: log.splice(0) };
  };
  serveBatches(port, run, ({ pieces }) =>
    [...pieces.values()].flatMap(({ bytes, lines }) => [bytes, lines]),
  );
}

whenSetUp((port, setup) => serve(port, setup as FlowSetup));
