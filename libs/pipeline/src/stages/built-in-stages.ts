import { lazyModule } from '@drover/values';

import type { Stage } from '../contract/stage';

/** For each plugin's name, the files in this folder that export a stage of that name. */
const STAGE_FILES = new Map<string, readonly string[]>([
  ['File', ['file-source', 'file-sink']],
  ['S3', ['file-source', 'file-sink']],
  ['Wrangler', ['wrangler']],
  ['AddField', ['add-field']],
  ['ArgumentSetter', ['argument-setter']],
  ['Database', ['database-sources', 'database-sinks']],
  ['ErrorCollector', ['error-collector']],
  ['MultiFieldAdder', ['multi-field-adder']],
  ['Postgres', ['database-sources', 'database-sinks']],
  ['Projection', ['projection']],
  ['Run', ['run']],
  ['Workspace', ['workspace-source']],
  ['XMLParser', ['xml-parser']],
]);

export const BUILT_IN_STAGE_NAMES: readonly string[] = [...STAGE_FILES.keys()];

/** A stage's file is loaded when a pipeline names it, which keeps a run's start quick. */
export function builtInStagesNamed(name: string): Stage[] {
  return (STAGE_FILES.get(name) ?? []).flatMap((file) =>
    Object.values(lazyModule<Record<string, Stage>>(`./${file}`, __filename)()).filter(
      (stage) => stage.name === name,
    ),
  );
}
