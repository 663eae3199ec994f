import { joinPieces } from '@drover/formats/input/piece-pool';
import { freeBuffer } from '@drover/formats/output/free-buffer';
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
  const parts = [Buffer.from(envelope.slice(0, -1)), ...rows, Buffer.from('}')];
  const body = joinPieces(parts);
  // Left to the garbage collector, these buffers would make it run every few dozen requests.
  freeBuffer(values);
  await reply.type('application/json; charset=utf-8').send(body);
  if (reply.raw.writableFinished) freeBuffer(body);
}
