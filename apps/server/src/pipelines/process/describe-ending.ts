import type { Redactor } from '@drover/pipeline/redactor';

import type { Ending } from './pipeline-process';

/** Why a process that broke has no report of its own. */
export function describeBreakdown(
  ending: Extract<Ending, { kind: 'crashed' | 'out-of-memory' }>,
  mebibytes: number,
  redactor: Redactor,
): string {
  if (ending.kind === 'crashed') return `The pipeline crashed. ${redactor.redact(ending.cause)}`;
  return (
    `The pipeline ran past the memory limit of ${mebibytes} MiB. ` +
    'Look for a step that gathers values without end, or raise DROVER_MAX_RUN_MB.'
  );
}
