import { Injectable } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';

import { Settings } from '../../settings/settings';
import { type MetricContext, SERVER_CONTEXT, SERVICE_CONTEXT } from '../contexts';
import { Instruments } from '../prometheus/instruments';
import { MetricRecorder } from '../store/metric-recorder.service';

const NO_ROUTE = 'unmatched';
const USUAL_METHODS = new Set(['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']);
const SERVICE_PREFIX = '/api/';

/** By the first digit of the status. */
const SERVER_ANSWERS = new Map([
  [2, 'system.response.successful'],
  [3, 'system.response.redirect'],
  [4, 'system.response.client-error'],
  [5, 'system.response.server-error'],
]);
const SERVICE_ANSWERS = new Map([
  [2, 'system.response.successful.count'],
  [4, 'system.response.client.error.count'],
  [5, 'system.response.server.error.count'],
]);

interface Endpoint {
  readonly labels: { readonly method: string; readonly route: string };
  readonly inServer: MetricContext;
  readonly inService: MetricContext;
}

/** Counts requests by their route's pattern, so that no URL can add a tag or a label. */
@Injectable()
export class RequestMetrics {
  private readonly endpoints = new Map<string, Endpoint>();

  constructor(
    private readonly settings: Settings,
    private readonly recorder: MetricRecorder,
    private readonly instruments: Instruments,
  ) {}

  watch(request: FastifyRequest, { raw: response }: FastifyReply): void {
    if (!this.settings.metrics.isOn) return;
    const startedAt = performance.now();
    const method = USUAL_METHODS.has(request.method) ? request.method : 'OTHER';
    const route = request.routeOptions.url ?? NO_ROUTE;
    const { labels, inServer, inService } = this.endpointOf(method, route);
    const isForService = (route === NO_ROUTE ? request.url : route).startsWith(SERVICE_PREFIX);

    this.recorder.count(inServer, 'system.request.received');
    if (isForService) this.recorder.count(inService, 'system.requests.count');
    response.once('finish', () => {
      const status = response.statusCode;
      this.countAnswer(inServer, SERVER_ANSWERS, status);
      if (isForService) this.countAnswer(inService, SERVICE_ANSWERS, status);
      this.instruments.requests.inc({ method, route, status });
      this.instruments.requestSeconds.observe(labels, (performance.now() - startedAt) / 1000);
    });
  }

  private countAnswer(context: MetricContext, names: Map<number, string>, status: number): void {
    const name = names.get(Math.floor(status / 100));
    if (name !== undefined) this.recorder.count(context, name);
  }

  private endpointOf(method: string, route: string): Endpoint {
    const id = `${method} ${route}`;
    const known = this.endpoints.get(id);
    if (known) return known;

    const tags = { handler: route, method };
    const endpoint = {
      labels: { method, route },
      inServer: SERVER_CONTEXT.with(tags),
      inService: SERVICE_CONTEXT.with({ run: this.recorder.id, ...tags }),
    };
    this.endpoints.set(id, endpoint);
    return endpoint;
  }
}
