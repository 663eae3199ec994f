import type { FastifyReply } from 'fastify';

import { listOf } from '../http/envelopes';
import type { PreviewResult } from '../workers/tasks/preview-result';

/** Sends a run's answer, with the rows as the worker encoded them and any members of the route's own. */
export async function sendRows(
  reply: FastifyReply,
  { summary, values }: PreviewResult,
  members: object = {},
): Promise<void> {
  const envelope = JSON.stringify({ ...listOf([]), ...summary, ...members, values: undefined });
  const opening = Buffer.from(`${envelope.slice(0, -1)},"values":`);
  await reply
    .type('application/json; charset=utf-8')
    .send(Buffer.concat([opening, values, Buffer.from('}')]));
}
