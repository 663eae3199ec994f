import { Controller, Get, Res } from '@nestjs/common';
import { ApiOkResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';

import { Needs } from '../../authorization/needs';
import { Operation } from '../../http/operation';
import { SERVER_CONTEXT } from '../contexts';
import { Instruments } from './instruments';

const EXAMPLE = 'drover_http_requests_total{method="GET",route="/api/health",status="200"} 3\n';

@ApiTags('metrics')
@Controller('metrics')
export class PrometheusController {
  constructor(private readonly instruments: Instruments) {}

  @Get()
  @Needs('READ', () => SERVER_CONTEXT.guard)
  @Operation('scrapeMetrics', "Gives this process's counts and latencies to Prometheus.", [])
  @ApiOkResponse({
    description: "Prometheus's text format.",
    content: { 'text/plain': { schema: { type: 'string' }, example: EXAMPLE } },
  })
  async scrape(@Res() reply: FastifyReply): Promise<void> {
    const { registry } = this.instruments;
    await reply.type(registry.contentType).send(await registry.metrics());
  }
}
