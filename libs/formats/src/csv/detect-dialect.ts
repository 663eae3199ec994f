import type { CsvDialect } from '@drover/engine';
import { lazyModule } from '@drover/values';

import { standardDialect } from './dialect';

const papa = lazyModule<typeof import('papaparse')>('papaparse');

/** The dialect that best explains the start of a file. Its last line may be cut short. */
export function detectDialect(sample: string): CsvDialect {
  const { meta } = papa().parse(sample, { preview: 50, skipEmptyLines: true });
  return standardDialect(meta.delimiter);
}
