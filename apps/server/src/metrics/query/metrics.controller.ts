import { Controller, Post, Query, Req } from '@nestjs/common';
import {
  ApiBody,
  ApiExtraModels,
  ApiOkResponse,
  ApiQuery,
  ApiTags,
  getSchemaPath,
} from '@nestjs/swagger';
import type { FastifyRequest } from 'fastify';

import type { Caller } from '../../authentication/caller';
import { entity } from '../../authorization/authorizable';
import { NeedsRule, TheCaller, unlessRefused } from '../../authorization/needs';
import { TextErrorOperation } from '../../http/errors-as-text';
import { IgnoresBodyIf } from '../../http/request-body';
import { MetricQueries } from './metric-queries.service';
import {
  MetricQueryDto,
  MetricQueryParameters,
  MetricResultDto,
  MetricSearchQuery,
  MetricTagDto,
} from './metrics.dto';
import { hasParameters, readQuestion, readSearch, readTags } from './read-question';

const RESULT = { $ref: getSchemaPath(MetricResultDto) };
const BATCH_EXAMPLE = {
  total: { tags: { namespace: 'default', app: 'people' }, metrics: ['user.prep.records.out'] },
};

/** Answers hold only what the caller may read, so anyone may ask. A 400 is for those who hold something. */
function NeedsOnlyQuestion(asksSomething: (request: FastifyRequest) => boolean): MethodDecorator {
  return NeedsRule({
    readsBody: true,
    async check({ caller, request, authorization }) {
      if (caller && unlessRefused(() => asksSomething(request))) return;
      await authorization.enforceAnyIn(caller, entity.instance());
    },
  });
}

@ApiTags('metrics')
@ApiExtraModels(MetricQueryDto, MetricResultDto, MetricTagDto)
@Controller('v3/metrics')
export class MetricsController {
  constructor(private readonly queries: MetricQueries) {}

  @Post('search')
  @IgnoresBodyIf(() => true)
  @NeedsOnlyQuestion((request) => Boolean(readSearch(request)))
  @TextErrorOperation('searchMetrics', 'Lists the tags or the metric names below a context.', {
    400: ['The request is not valid.', "'target' must be one of tag, metric."],
  })
  @ApiOkResponse({
    description: 'Tags for `target=tag`, and names for `target=metric`, in order.',
    schema: {
      type: 'array',
      items: { oneOf: [{ $ref: getSchemaPath(MetricTagDto) }, { type: 'string' }] },
    },
  })
  search(
    @Query() { target, tag }: MetricSearchQuery,
    @TheCaller() caller: Caller | undefined,
  ): Promise<MetricTagDto[] | string[]> {
    const tags = readTags(tag);
    return target === 'tag'
      ? this.queries.findTags(caller, tags)
      : this.queries.findNames(caller, tags);
  }

  @Post('query')
  @IgnoresBodyIf(hasParameters)
  @NeedsOnlyQuestion((request) => {
    const question = readQuestion(request);
    return !(question instanceof Map) || question.size > 0;
  })
  @TextErrorOperation('queryMetrics', 'Sums metrics over a context, in total or over time.', {
    400: ['The query is not valid, or asks for too many points.', "Name at least one 'metric'."],
    413: ['The body is too large.', 'The request is larger than the limit of 32 MiB.'],
  })
  @ApiQuery({ type: MetricQueryParameters })
  @ApiBody({
    required: false,
    description: "A batch of queries, by ids of the caller's. Any query parameter overrides it.",
    schema: {
      type: 'object',
      additionalProperties: { $ref: getSchemaPath(MetricQueryDto) },
      example: BATCH_EXAMPLE,
    },
  })
  @ApiOkResponse({
    description: 'The result, or for a batch the results by their ids.',
    schema: { oneOf: [RESULT, { type: 'object', additionalProperties: RESULT }] },
  })
  async query(
    @Req() request: FastifyRequest,
  ): Promise<MetricResultDto | Record<string, MetricResultDto>> {
    const question = readQuestion(request);
    const isBatch = question instanceof Map;
    const results = await this.queries.answer(
      request.caller,
      isBatch ? [...question.values()] : [question],
    );
    if (!isBatch) return results[0];
    return Object.fromEntries([...question.keys()].map((id, index) => [id, results[index]]));
  }
}
