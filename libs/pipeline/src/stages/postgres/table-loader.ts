import { ValueError } from '@drover/values';

import type { SinkPiece } from '../../contract/sink';
import { StageError } from '../../contract/stage-error';
import { fieldWithNul, halve } from './copy-records';
import { findTable, type Table, type TableRequest } from './find-table';
import { type LoadStatements, loadStatements } from './load-statements';
import { type Session, StatementError } from './session';

/** The classes of SQLSTATE that a record can cause: bad data, constraints, triggers, limits, policies. */
const RECORD_ERROR = /^(?:21|22|23|27|44|54|P0|42501)/;
const NO_UNIQUE_INDEX = '42P10';
const LONGEST_REASON = 500;

/** Brings records into a table, within the session's transaction. */
export class TableLoader {
  /** The records of an update whose key no row has. */
  unmatched = 0;

  private constructor(
    private readonly session: Session,
    readonly table: Table,
    private readonly statements: LoadStatements,
  ) {}

  static async open(session: Session, request: TableRequest): Promise<TableLoader> {
    const table = await findTable(session, request);
    const loader = new TableLoader(session, table, loadStatements(table, request.operation));
    if (loader.statements.staging) await session.run(loader.statements.staging.create);
    // With no records, this shows at once whether the role and the table allow the operation.
    await loader.apply([]).catch((error: unknown) => {
      if (!(error instanceof StatementError && error.fields.code === NO_UNIQUE_INDEX)) throw error;
      const keys = table.keys.map(({ name }) => name).join(', ');
      throw new ValueError(`The table '${table.name}' has no unique index on ${keys}.`, {
        hint: 'An upsert needs one on just the columns of relationTableKey.',
      });
    });
    return loader;
  }

  /**
   * Records that are refused are tried again in halves, down to the first that fails alone. That
   * finds its line for errors that name none, such as those of a foreign key or of a merge.
   */
  async load(pieces: readonly SinkPiece[]): Promise<void> {
    try {
      await this.apply(pieces);
    } catch (error) {
      if (!(error instanceof StatementError && RECORD_ERROR.test(error.fields.code ?? '')))
        throw error;
      if (pieces.length === 1 && pieces[0].lines.length === 1) throw this.refusal(pieces[0], error);
      await this.session.run('ROLLBACK TO records; RELEASE records');
      for (const half of halve(pieces)) await this.load(half);
    }
  }

  private async apply(pieces: readonly SinkPiece[]): Promise<void> {
    const { session } = this;
    const { copy, staging } = this.statements;
    await session.copy(
      `SAVEPOINT records; ${copy}`,
      pieces.map(({ bytes }) => bytes),
    );
    const unmatched = staging?.countUnmatched ? await session.value(staging.countUnmatched) : 0;
    await session.run(`${staging?.merge ?? ''}; RELEASE records`);
    this.unmatched += Number(unmatched);
  }

  private refusal(
    { bytes, file, lines }: SinkPiece,
    { reason, fields }: StatementError,
  ): StageError {
    const { name, columns } = this.table;
    const place = { file, line: lines[0] };
    const withNul = fieldWithNul(bytes);
    if (withNul >= 0) {
      const message = `The value for the column '${columns[withNul].name}' of '${name}' holds a NUL character, which PostgreSQL cannot store.`;
      return new StageError(message, place, { hint: 'Remove it with find-and-replace.' });
    }

    const column =
      fields.column ??
      columns.find((each) => fields.where?.includes(`, column ${each.name}: `))?.name;
    const subject =
      column === undefined ? `The table '${name}'` : `The column '${column}' of '${name}'`;
    const cause = reason.length > LONGEST_REASON ? `${reason.slice(0, LONGEST_REASON)}…` : reason;
    return new StageError(`${subject} refuses the record: ${cause}.`, place);
  }
}
