import { lazyModule, ValueError } from '@drover/values';

import type { SinkContext } from '../../contract/contexts';
import type { SinkWriter } from '../../contract/sink';
import { LocalFiles } from '../../files/local-files';
import { LocalFolder } from '../../files/local-folder';
import { stagingName } from '../../files/staging';
import type { StagedFolder } from '../../files/store';
import { type Location, openStore } from './location';
import type { FileAssembler } from './sink-format';

const s3 = lazyModule<typeof import('../../files/s3-folder')>('../../files/s3-folder', __filename);

/** For each attempt at a run, the sinks by the address of their folders. */
const claims = new WeakMap<object, Map<string, string>>();

/** Stages the folder `path`, with one file of records whose name ends in `extension`. */
export async function openFolder(
  location: Location,
  extension: string,
  context: SinkContext,
): Promise<StagedFolder> {
  const store = await openStore(location, context.environment.settings);
  const target = store.locate(location.path);
  claim(store.addressOf(target), context);

  const part = `part-00000-${context.runId}.${extension}`;
  if (!(store instanceof LocalFiles)) return s3().S3Folder.stage(store, target, part, context);
  const { runId, stageName, isDurable } = context;
  const staging = stagingName(runId, stageName, isDurable);
  return LocalFolder.stage(store, target, { part, staging, isDurable });
}

export function writerOf(folder: StagedFolder, assembler: FileAssembler): SinkWriter {
  let isStarted = false;
  const write = async (assemble: () => Iterable<Uint8Array>): Promise<void> => {
    if (!isStarted && assembler.start) await folder.write(assembler.start());
    isStarted = true;
    for (const bytes of assemble()) await folder.write(bytes);
  };
  return {
    wasCommitted: folder.wasPublished,
    files: [folder.file],
    write: ({ bytes, lines }) => write(() => assembler.add(bytes, lines.length)),
    async prepare() {
      await write(() => assembler.end?.() ?? []);
      await folder.finish();
    },
    commit: () => folder.publish(),
    undo: () => folder.unpublish(),
    abandon: () => folder.discard(),
  };
}

function claim(address: string, { attempt, stageName }: SinkContext): void {
  const claimed = claims.get(attempt) ?? new Map<string, string>();
  for (const [other, sink] of claimed) {
    if (!`${address}/`.startsWith(`${other}/`) && !other.startsWith(`${address}/`)) continue;
    const hint = 'Give each sink a folder of its own, outside those of the others.';
    throw new ValueError(`Its folder ${address} overlaps that of the sink '${sink}'.`, { hint });
  }
  claims.set(attempt, claimed.set(address, stageName));
}
