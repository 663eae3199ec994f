import { Injectable } from '@nestjs/common';

import { Settings } from '../../settings/settings';
import { SERVER_CONTEXT } from '../contexts';
import { Instruments } from '../prometheus/instruments';
import { MetricRecorder } from '../store/metric-recorder.service';

/** By pino's number. A fatal line counts as an error. */
const LEVELS = new Map([
  [30, { level: 'info', name: 'system.services.log.info' }],
  [40, { level: 'warn', name: 'system.services.log.warn' }],
  [50, { level: 'error', name: 'system.services.log.error' }],
  [60, { level: 'error', name: 'system.services.log.error' }],
]);

/** Counts the lines of the server's own log. */
@Injectable()
export class LogMetrics {
  constructor(
    private readonly settings: Settings,
    private readonly recorder: MetricRecorder,
    private readonly instruments: Instruments,
  ) {}

  countLine(levelNumber: number): void {
    const counted = LEVELS.get(levelNumber);
    if (!counted || !this.settings.metrics.isOn) return;
    this.recorder.count(SERVER_CONTEXT, counted.name);
    this.instruments.logLines.inc({ level: counted.level });
  }
}
