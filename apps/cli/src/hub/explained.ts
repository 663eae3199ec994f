import { HubError } from '@drover/hub';

import { UsageError } from '../exit-codes';

/** A fault of the hub's files, or one that the system reports, is the user's to mend. */
export async function explained<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof HubError) throw new UsageError(error.message);
    if (error instanceof Error && 'syscall' in error) throw new UsageError(`${error.message}.`);
    throw error;
  }
}
