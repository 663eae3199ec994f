import { Injectable, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';

import type { Caller } from '../authentication/caller';
import { Settings } from '../settings/settings';
import { type AuditFile, openAuditFile } from './audit-file';

/** No member may hold a secret's value, a password or a token. */
export interface AuditEvent {
  /** Unset while authentication is off. */
  readonly caller: Pick<Caller, 'name'> | undefined;
  readonly operation: string;
  /** By default `allowed`. `failed` is for what was allowed, but did not work. */
  readonly outcome?: 'allowed' | 'refused' | 'failed';
  /** In its text form, such as `securekey:sales.pw`. */
  readonly entity?: string;
  /** More members for the entry. */
  readonly details?: object;
}

interface Tally {
  readonly event: AuditEvent;
  readonly timer: NodeJS.Timeout;
  count: number;
}

/** Who did what, and who was refused. */
@Injectable()
export class AuditLog implements OnModuleInit, OnApplicationShutdown {
  private readonly tallies = new Map<string, Tally>();
  private file?: AuditFile;

  constructor(private readonly settings: Settings) {}

  /** A log that cannot be written stops the start. */
  onModuleInit(): void {
    this.open();
  }

  /** This comes after the last request has been answered. */
  onApplicationShutdown(): void {
    for (const [id, tally] of this.tallies) this.flush(id, tally);
    this.file?.close();
  }

  /** Writes one entry, at once. */
  record(event: AuditEvent): void {
    this.write(event, 1);
  }

  /** Counts a read. One entry tells of all by that user, of that entity, within an interval. */
  count(event: Omit<AuditEvent, 'outcome'>): void {
    const id = JSON.stringify([event.caller?.name, event.entity, event.operation]);
    const running = this.tallies.get(id);
    if (running) {
      running.count++;
      return;
    }
    const timer = setTimeout(
      () => this.flush(id, tally),
      this.settings.secrets.auditIntervalMillis,
    );
    const tally = { event, timer: timer.unref(), count: 1 };
    this.tallies.set(id, tally);
  }

  private flush(id: string, { event, timer, count }: Tally): void {
    clearTimeout(timer);
    this.tallies.delete(id);
    this.write(event, count);
  }

  private write(event: AuditEvent, count: number): void {
    const { caller, operation, outcome = 'allowed', entity, details } = event;
    const user = caller?.name ?? null;
    this.open().write({ user, operation, entity, ...details, outcome, count });
  }

  private open(): AuditFile {
    return (this.file ??= openAuditFile(this.settings));
  }
}
