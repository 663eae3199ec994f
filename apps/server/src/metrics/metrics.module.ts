import { Global, Module } from '@nestjs/common';

import { Instruments } from './prometheus/instruments';
import { PrometheusController } from './prometheus/prometheus.controller';
import { MetricQueries } from './query/metric-queries.service';
import { MetricsController } from './query/metrics.controller';
import { RunMeter } from './runs/run-meter.service';
import { LogMetrics } from './sources/log-metrics.service';
import { RecipeMetrics } from './sources/recipe-metrics.service';
import { RequestMetrics } from './sources/request-metrics.service';
import { WorkspaceMetrics } from './sources/workspace-metrics.service';
import { MetricExpiry } from './store/metric-expiry.service';
import { MetricRecorder } from './store/metric-recorder.service';

const SOURCES = [LogMetrics, RecipeMetrics, RequestMetrics, WorkspaceMetrics];

@Global()
@Module({
  controllers: [MetricsController, PrometheusController],
  providers: [Instruments, MetricRecorder, MetricExpiry, RunMeter, MetricQueries, ...SOURCES],
  exports: SOURCES,
})
export class MetricsModule {}
