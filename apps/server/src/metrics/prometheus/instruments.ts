import { Injectable } from '@nestjs/common';
import { collectDefaultMetrics, Counter, Histogram, Registry } from 'prom-client';

const REQUEST_SECONDS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 60];
const RUN_SECONDS = [0.5, 1, 2.5, 5, 15, 60, 300, 900, 3600, 4 * 3600];

/** What this process shows to Prometheus. No label holds a user's text, so each has few values. */
@Injectable()
export class Instruments {
  readonly registry = new Registry();

  readonly requests = this.counter('drover_http_requests_total', 'Answered requests.', [
    'method',
    'route',
    'status',
  ]);
  readonly requestSeconds = this.histogram(
    'drover_http_request_duration_seconds',
    'The time from the start of a request to the end of its answer.',
    ['method', 'route'],
    REQUEST_SECONDS,
  );
  readonly recipeSeconds = this.histogram(
    'drover_recipe_duration_seconds',
    'The time of a recipe execution, with its wait for a thread.',
    ['outcome'],
    REQUEST_SECONDS,
  );
  readonly recipeRows = this.counter('drover_recipe_rows_total', 'Rows of recipe executions.', [
    'kind',
  ]);
  readonly runSeconds = this.histogram(
    'drover_pipeline_run_duration_seconds',
    'The time of a finished pipeline run. One process of a database counts each run.',
    ['outcome'],
    RUN_SECONDS,
  );
  readonly logLines = this.counter('drover_log_lines_total', "Lines of the server's log.", [
    'level',
  ]);
  readonly storeFailures = this.counter(
    'drover_metrics_store_failures_total',
    'Failed tries to store metrics in the database.',
  );
  readonly droppedSamples = this.counter(
    'drover_metrics_dropped_total',
    'Values that will never be stored in the database.',
  );

  constructor() {
    collectDefaultMetrics({ register: this.registry });
  }

  private counter<Label extends string = never>(
    name: string,
    help: string,
    labelNames: readonly Label[] = [],
  ): Counter<Label> {
    return new Counter({ name, help, labelNames, registers: [this.registry] });
  }

  private histogram<Label extends string>(
    name: string,
    help: string,
    labelNames: readonly Label[],
    buckets: number[],
  ): Histogram<Label> {
    return new Histogram({ name, help, labelNames, buckets, registers: [this.registry] });
  }
}
