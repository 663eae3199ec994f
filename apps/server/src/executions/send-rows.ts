import type { FastifyReply } from 'fastify';

import { listOf } from '../http/envelopes';
import type { PreviewResult } from '../workers/tasks/preview-result';

/** Sends a run's answer, with the rows as the worker encoded them and any members of the route's own. */
export async function sendRows(
  reply: FastifyReply,
  { summary, values }: PreviewResult,
  members: object = {},
  rowMembers: readonly string[] = ['values'],
): Promise<void> {
  const envelope = JSON.stringify({ ...listOf([]), ...summary, ...members, values: undefined });
  const rows = rowMembers.flatMap((name) => [Buffer.from(`,"${name}":`), values]);
  await reply
    .type('application/json; charset=utf-8')
    .send(Buffer.concat([Buffer.from(envelope.slice(0, -1)), ...rows, Buffer.from('}')]));
}
