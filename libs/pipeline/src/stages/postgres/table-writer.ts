import { MEBIBYTE } from '@drover/formats/limits';

import type { SinkContext } from '../../contract/contexts';
import type { SinkPiece, SinkWriter } from '../../contract/sink';
import type { Database } from './connection-properties';
import { claimSink } from './exactly-once';
import type { TableRequest } from './find-table';
import { LossyColumns } from './lossy-columns';
import { RunTransaction } from './run-transaction';
import { TableLoader } from './table-loader';

/** Records are kept until their COPY is done, so that one that is refused can be found. */
const MOST_COPY_BYTES = 8 * MEBIBYTE;
/** Each is twice the last, so that the database starts early and does not wait. */
const FIRST_COPY_BYTES = MEBIBYTE / 2;

/** Sends records in runs of bounded size, and gathers the next run while one is loaded. */
export class TableWriter implements SinkWriter {
  private waiting: SinkPiece[] = [];
  private waitingBytes = 0;
  private copyBytes = FIRST_COPY_BYTES;
  private loading: Promise<void> = Promise.resolve();

  private constructor(
    private readonly transaction: RunTransaction,
    private readonly loader: TableLoader,
    private readonly lossyColumns: LossyColumns,
    private readonly context: SinkContext,
    readonly wasCommitted: boolean,
  ) {}

  static async open(
    database: Database,
    request: TableRequest,
    context: SinkContext,
  ): Promise<TableWriter> {
    const transaction = await RunTransaction.join(database, context);
    try {
      return await transaction.inTurn(async (session) => {
        const wasCommitted = await claimSink(session, context);
        const loader = await TableLoader.open(session, request);
        const lossyColumns = new LossyColumns(loader.table, request.fields, context.warn);
        return new TableWriter(transaction, loader, lossyColumns, context, wasCommitted);
      });
    } catch (error) {
      await transaction.leave();
      throw error;
    }
  }

  async write(piece: SinkPiece): Promise<void> {
    this.lossyColumns.check(piece.bytes);
    this.waiting.push(piece);
    this.waitingBytes += piece.bytes.length;
    if (this.waitingBytes >= this.copyBytes) await this.send();
  }

  async prepare(): Promise<void> {
    if (this.waiting.length > 0) await this.send();
    await this.loading;
    const { unmatched, table } = this.loader;
    if (unmatched > 0) {
      const message = `Records whose key no row of '${table.name}' has, and that changed nothing: ${unmatched}.`;
      this.context.warn('no-row-to-update', () => message, 'An upsert would add them.');
    }
    await this.context.writeCheckpoint(await this.transaction.prepare());
  }

  commit(): Promise<void> {
    return this.transaction.commit();
  }

  abandon(): Promise<void> {
    return this.transaction.leave();
  }

  private async send(): Promise<void> {
    const { waiting, loading } = this;
    this.waiting = [];
    this.waitingBytes = 0;
    this.copyBytes = Math.min(2 * this.copyBytes, MOST_COPY_BYTES);
    this.loading = this.transaction.inTurn(() => this.loader.load(waiting));
    // It is awaited by the next call, or never if the run ends first.
    this.loading.catch(() => undefined);
    await loading;
  }
}
