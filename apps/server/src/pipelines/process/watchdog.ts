// A thread of a pipeline's process. It ends the process when the server is gone, even while a recipe
// keeps the main thread busy.
import { workerData } from 'node:worker_threads';

const CHECK_MILLIS = 200;

const serverId = workerData as number;

setInterval(() => {
  if (process.ppid !== serverId) process.kill(process.pid, 'SIGKILL');
}, CHECK_MILLIS);
