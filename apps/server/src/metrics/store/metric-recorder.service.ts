import { randomUUID } from 'node:crypto';

import { Injectable, Logger, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import { DataSource, QueryFailedError } from 'typeorm';

import { Settings } from '../../settings/settings';
import type { MetricContext } from '../contexts';
import { Instruments } from '../prometheus/instruments';
import { Chore } from './chore';
import { MetricBuffer } from './metric-buffer';
import { boundedName, type Sample } from './sample';
import { type Batch, writeBatch } from './write-batch';

export const FLUSH_MILLIS = 1000;
const MOST_BUFFERED_SAMPLES = 50_000;
/** So that catching up after an outage holds neither the main thread nor any lock for long. */
const SAMPLES_PER_BATCH = 1000;
/** PostgreSQL's class of errors for a value that it cannot take, now or later. */
const DATA_EXCEPTION = '22';

/** Takes values at the cost of a look-up in memory, and stores them in the background. */
@Injectable()
export class MetricRecorder implements OnModuleInit, OnApplicationShutdown {
  /** This process, among those that share the database. */
  readonly id = randomUUID();
  private readonly buffer = new MetricBuffer(MOST_BUFFERED_SAMPLES);
  /** Oldest first. A batch never changes, since a try that seemed to fail may have stored it. */
  private readonly unstored: Batch[] = [];
  private batchCount = 0;
  private readonly logger = new Logger(MetricRecorder.name);
  private hasDropped = false;
  private readonly storing = new Chore(
    () => this.store(),
    this.logger,
    'Metrics cannot be stored. They wait in memory, and are tried again every second.',
  );

  constructor(
    private readonly database: DataSource,
    private readonly settings: Settings,
    private readonly instruments: Instruments,
  ) {}

  onModuleInit(): void {
    this.storing.repeatEvery(FLUSH_MILLIS);
  }

  /** This comes after the last request has been answered. */
  onApplicationShutdown(): Promise<void> {
    return this.storing.finish();
  }

  /** Adds to a counter. */
  count(context: MetricContext, name: string, value = 1): void {
    this.record({ context, name: boundedName(name), kind: 'counter', value, at: Date.now() });
  }

  /** Sets a gauge. */
  set(context: MetricContext, name: string, value: number): void {
    this.record({ context, name, kind: 'gauge', value, at: Date.now() });
  }

  /** Tries to store all that is recorded so far. It never rejects. */
  flush(): Promise<void> {
    return this.storing.run();
  }

  private record(sample: Sample): void {
    if (this.settings.metrics.isOn && !this.buffer.add(sample)) this.drop(1, 'The buffer is full.');
  }

  private async store(): Promise<void> {
    // While older batches are stuck, new samples stay in the buffer, which has a bound.
    await this.storeBatches();
    const samples = this.buffer.take();
    while (samples.length > 0) {
      const batch = samples.splice(0, SAMPLES_PER_BATCH);
      this.unstored.push({ writer: this.id, number: ++this.batchCount, samples: batch });
    }
    await this.storeBatches();
  }

  private async storeBatches(): Promise<void> {
    while (this.unstored.length > 0) {
      const [batch] = this.unstored;
      try {
        await writeBatch(this.database, batch);
        this.hasDropped = false;
      } catch (error) {
        this.instruments.storeFailures.inc();
        if (!isDataException(error)) throw error;
        this.drop(batch.samples.length, `The database refuses them: ${error.message}.`);
      }
      this.unstored.shift();
    }
  }

  private drop(count: number, reason: string): void {
    this.instruments.droppedSamples.inc(count);
    if (this.hasDropped) return;
    // First, because the warning is itself counted.
    this.hasDropped = true;
    this.logger.warn(`Metrics are being dropped. ${reason}`);
  }
}

function isDataException(error: unknown): error is Error {
  if (!(error instanceof QueryFailedError)) return false;
  const { code = '' } = error.driverError as { code?: string };
  return code.startsWith(DATA_EXCEPTION);
}
