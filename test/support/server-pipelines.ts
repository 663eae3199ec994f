import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';

import type { ApiCaller } from './api-caller';
import { stageOf, type StageJson } from './pipelines';
import type { TemporaryFolder } from './temporary-folder';
import { until } from './test-server';

export const NS = '/v3/namespaces/default';
export const STUDIO =
  '/v3/namespaces/system/apps/pipeline/services/studio/methods/v1/contexts/default';
export const WORKFLOW = { programType: 'Workflow', programId: 'DataPipelineWorkflow' };

/** The folder of the `Trouble` stage, for DROVER_PLUGINS. */
export const TROUBLE_PLUGINS = path.join(__dirname, 'trouble-plugins');

type Texts = Record<string, string>;

/** One pipeline on a server, as one user works with it. */
export class TestPipeline {
  readonly app: string;
  readonly workflow: string;

  constructor(
    private readonly caller: ApiCaller,
    readonly name: string,
    private readonly namespace = NS,
  ) {
    this.app = `${namespace}/apps/${name}`;
    this.workflow = `${this.app}/workflows/DataPipelineWorkflow`;
  }

  as(caller: ApiCaller): TestPipeline {
    return new TestPipeline(caller, this.name, this.namespace);
  }

  async deploy(exported: object): Promise<this> {
    expect((await this.caller.put(this.app, exported)).body).toMatchObject({ name: this.name });
    return this;
  }

  /** Returns the run's id. */
  async start(runtimeargs?: Texts): Promise<string> {
    const request = [{ appId: this.name, ...WORKFLOW, runtimeargs }];
    const [result] = (await this.caller.post(`${this.namespace}/start`, request)).body;
    expect(result).toMatchObject({ statusCode: 200 });
    return result.runId;
  }

  async record(runId: string) {
    return (await this.caller.get(`${this.workflow}/runs/${runId}`)).body;
  }

  /** Newest first. */
  async runs(query = '') {
    return (await this.caller.get(`${this.workflow}/runs${query}`)).body;
  }

  async ended(runId: string) {
    await until(async () => 'end' in (await this.record(runId)));
    return this.record(runId);
  }

  async run(runtimeargs?: Texts) {
    return this.ended(await this.start(runtimeargs));
  }

  async output(runId: string, index = 0): Promise<string> {
    return (await this.caller.get(`${this.workflow}/runs/${runId}/outputs/${index}`)).text;
  }

  /** Adds a schedule that fires every second, one run at a time, and leaves it suspended. */
  async addSchedule(name: string, more: object = {}): Promise<string> {
    const route = `${this.app}/schedules/${name}`;
    const trigger = { type: 'TIME', cronExpression: '* * * * * *' };
    const constraints = [{ type: 'CONCURRENCY', maxConcurrency: 1 }];
    expect((await this.caller.put(route, { trigger, constraints, ...more })).status).toBe(200);
    return route;
  }
}

/** A place in a run at which a `Trouble` stage waits, or does what it is told to. */
export class Gate {
  constructor(
    private readonly folder: TemporaryFolder,
    private readonly name: string,
  ) {}

  stage(does: 'wait' | 'spin' | 'gather' | 'crash' | 'chatter', line = 1): StageJson {
    const gate = this.folder.path(this.name);
    return stageOf('trouble', 'Trouble', 'transform', { does, gate, line: String(line) });
  }

  action(): StageJson {
    return stageOf('trouble', 'Trouble', 'action', {
      does: 'wait',
      gate: this.folder.path(this.name),
    });
  }

  /** Gives the id of the process that came to it last. */
  async reached(): Promise<number> {
    await until(() => existsSync(this.folder.path(`${this.name}.reached`)));
    return Number(this.folder.read(`${this.name}.reached`));
  }

  open(): void {
    this.folder.write(`${this.name}.open`, '');
  }
}

export function isAlive(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch {
    return false;
  }
}

/** All that is in a folder, at any depth, hidden or not. */
export function entriesUnder(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
}
