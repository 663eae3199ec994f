import { lazyModule } from '@drover/values';

import type * as Inspector from './inspect-module';

// It needs the pipeline library, which a thread that only runs recipes never loads.
const inspector = lazyModule<typeof Inspector>('./inspect-module', __filename);

const inspectModule: typeof Inspector.inspectModule = (input, context) =>
  inspector().inspectModule(input, context);

export const ARTIFACT_TASKS = { inspectModule };
