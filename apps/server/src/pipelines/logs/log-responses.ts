import { Readable } from 'node:stream';

import { applyDecorators } from '@nestjs/common';
import { ApiExtraModels, ApiOkResponse, getSchemaPath } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';

import { LogDataDto, LogEventDto, type LogQuery } from './log.dto';
import { logEventOf, logTextOf } from './log-forms';
import type { LogLine } from './log-line.entity';

const EVENTS = { type: 'array', items: { $ref: getSchemaPath(LogEventDto) } };
const TEXT_EXAMPLE =
  '2026-12-21 00:00:00,000 - INFO  [main:DataPipelineWorkflow] - The run has started.\n';

export function ApiLogResponse(): MethodDecorator {
  return applyDecorators(
    ApiExtraModels(LogEventDto, LogDataDto),
    ApiOkResponse({
      description: 'The lines, oldest first.',
      content: {
        'text/plain': { schema: { type: 'string' }, example: TEXT_EXAMPLE },
        'application/json': { schema: EVENTS },
      },
    }),
  );
}

export function ApiLogPageResponse(): MethodDecorator {
  return applyDecorators(
    ApiExtraModels(LogDataDto),
    ApiOkResponse({ type: [LogEventDto], description: 'One page of lines, oldest first.' }),
  );
}

export async function sendLog(
  reply: FastifyReply,
  lines: AsyncIterable<LogLine>,
  query: LogQuery,
): Promise<void> {
  const isJson = query.format === 'json';
  const pieces = isJson ? jsonPieces(lines, query) : textPieces(lines, query);
  await reply
    .type(`${isJson ? 'application/json' : 'text/plain'}; charset=utf-8`)
    .header('x-content-type-options', 'nosniff')
    .send(Readable.from(pieces, { objectMode: false }));
}

async function* textPieces(lines: AsyncIterable<LogLine>, query: LogQuery): AsyncGenerator<string> {
  for await (const line of lines) yield logTextOf(line, query);
}

async function* jsonPieces(lines: AsyncIterable<LogLine>, query: LogQuery): AsyncGenerator<string> {
  yield '[';
  let separator = '';
  for await (const line of lines) {
    yield separator + JSON.stringify(logEventOf(line, query));
    separator = ',';
  }
  yield ']';
}
