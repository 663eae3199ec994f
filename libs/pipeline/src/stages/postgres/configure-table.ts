import { ConnectionError } from '@drover/runner/connections/connection-error';

import type { ConfigureContext } from '../../contract/contexts';
import type { Field, Schema } from '../../schema/schema';
import { requireField } from '../fields/check-fields';
import type { Database } from './connection-properties';
import { byName, findTable, type TableRequest } from './find-table';
import { Session } from './session';

/** The fields of those names. As in SQL, letter case need not match. */
export function fieldsNamed({ fields }: Schema, names: readonly string[]): Field[] {
  return names.flatMap((name) => byName(fields, name) ?? []);
}

/** Reports each name in a list property that the input lacks. */
export function requireFields(
  property: string,
  names: readonly string[],
  context: ConfigureContext,
): void {
  const fields = context.inputSchema?.fields ?? [];
  for (const name of names.filter((each) => !byName(fields, each))) {
    requireField(name, { property, element: name }, context);
  }
}

/** Asks the database, in a check of the stage alone. A run does so when it opens the sink. */
export async function checkTable(
  database: Database | undefined,
  request: TableRequest,
  context: ConfigureContext,
): Promise<void> {
  if (context.purpose !== 'check' || !database) return;
  const session = await Session.open(database, 'read from', context);
  try {
    await session.begin('READ ONLY');
    await findTable(session, request);
  } catch (error) {
    if (!(error instanceof ConnectionError)) throw error;
    context.report(error.message, { property: error.details.property }, error.details.hint);
  } finally {
    await session.close();
  }
}
