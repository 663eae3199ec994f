// The process in which one run or preview takes place. Its one argument is the server's process id.
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { Worker } from 'node:worker_threads';

import {
  discardRun,
  previewPipeline,
  readExport,
  type RunOptions,
  runPipeline,
} from '@drover/pipeline';
import { ValueError } from '@drover/values';

import { MOST_STAGE_LINES } from '../logs/log-limits';
import {
  type Ask,
  callsOver,
  type Job,
  type JobReport,
  type ProcessMessage,
  type ServerMessage,
} from './protocol';
import { environmentOf } from './remote-environment';

type Reply = Extract<ServerMessage, { id: number }>;

const stopping = new AbortController();
const waiting = new Map<number, (reply: Reply) => void>();
let lastId = 0;
let lineCount = 0;

function send(message: ProcessMessage): void {
  if (process.connected) process.send?.(message);
}

const ask: Ask = async (method, args) => {
  const id = ++lastId;
  const reply = await new Promise<Reply>((resolve) => {
    waiting.set(id, resolve);
    send({ id, method, args });
  });
  waiting.delete(id);
  if ('refusal' in reply) throw new ValueError(reply.refusal);
  return reply.value;
};

async function perform(job: Job): Promise<JobReport | undefined> {
  const { kind, runId, logicalStartTime, limit = 0 } = job;
  const pipeline = readExport(job.exported);
  const options: RunOptions = {
    environment: environmentOf(job.settings, ask),
    runId,
    logicalStartTime,
    arguments: job.arguments,
    signal: stopping.signal,
    onProgress: (progress) => send({ progress }),
    // One past the limit, so that the server can say that lines were left out.
    onLog: (log) => lineCount++ <= MOST_STAGE_LINES && send({ log }),
  };
  if (kind === 'preview') return previewPipeline(pipeline, { ...options, limit });

  const server = callsOver(ask);
  const checkpoints = {
    read: (stage: string) => server.readCheckpoint(stage),
    write: (stage: string, text: string) => server.writeCheckpoint(stage, text),
  };
  if (kind === 'discard') {
    await discardRun(pipeline, { ...options, checkpoints });
    return undefined;
  }
  return runPipeline(pipeline, {
    ...options,
    checkpoints,
    threads: availableParallelism(),
    onRecipes: (recipes) => server.noteRecipes(recipes),
    beforeCommit: () => server.beforeCommit(),
  });
}

new Worker(path.join(__dirname, 'watchdog.js'), { workerData: Number(process.argv[2]) }).unref();

process.on('message', (message: ServerMessage) => {
  if ('job' in message) void perform(message.job).then((report) => send({ report }));
  else if ('stop' in message) stopping.abort();
  else waiting.get(message.id)?.(message);
});
process.on('disconnect', () => {
  // This ends the programs that stages have started. Nothing more may be written or taken back.
  stopping.abort();
  process.kill(process.pid, 'SIGKILL');
});
process.on('uncaughtException', (error) => send({ crash: String(error) }));
// A service manager signals every process of the server, which then stops its runs in good order.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
