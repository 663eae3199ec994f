import type { Report } from '@drover/engine';
import { Injectable } from '@nestjs/common';

import { Settings } from '../../settings/settings';
import type { PreviewResult } from '../../workers/tasks/preview-result';
import type { MetricContext } from '../contexts';
import { Instruments } from '../prometheus/instruments';
import { MetricRecorder } from '../store/metric-recorder.service';

const ROW_METRICS = (['read', 'added', 'written', 'filtered', 'rejected'] as const).map((kind) => ({
  kind,
  name: `system.recipe.rows.${kind}`,
}));

/** Counts the recipes that requests run. */
@Injectable()
export class RecipeMetrics {
  constructor(
    private readonly settings: Settings,
    private readonly recorder: MetricRecorder,
    private readonly instruments: Instruments,
  ) {}

  /** Gives what an execution that has just been started gives, and counts it. */
  async measure<Result extends PreviewResult | Report>(
    context: MetricContext,
    execution: Promise<Result>,
  ): Promise<Result> {
    if (!this.settings.metrics.isOn) return execution;
    const startedAt = performance.now();
    let outcome = 'failed';
    try {
      const result = await execution;
      outcome = 'completed';
      this.countRows(context, result);
      return result;
    } finally {
      const millis = performance.now() - startedAt;
      this.recorder.count(context, `system.recipe.${outcome}.executions`);
      this.recorder.count(context, 'system.recipe.time.total', Math.round(millis * 1000));
      this.instruments.recipeSeconds.observe({ outcome }, millis / 1000);
    }
  }

  private countRows(context: MetricContext, result: PreviewResult | Report): void {
    const [rows, counters] =
      'summary' in result
        ? [result.summary.rowCounts, Object.entries(result.summary.counters)]
        : [result.rows, result.counters];
    for (const { kind, name } of ROW_METRICS) {
      if (rows[kind] === 0) continue;
      this.recorder.count(context, name, rows[kind]);
      this.instruments.recipeRows.inc({ kind }, rows[kind]);
    }
    for (const [name, count] of counters) this.recorder.count(context, `user.${name}`, count);
  }
}
