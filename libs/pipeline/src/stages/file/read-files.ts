import type { Input } from '@drover/engine';
import type { ByteSource } from '@drover/formats/input/byte-source';
import { ValueError } from '@drover/values';

import type { SourceContext, StageContext } from '../../contract/contexts';
import type { SourceBatch } from '../../contract/source';
import { StageError } from '../../contract/stage-error';
import { explainError } from '../../explain-error';
import { type FileSearch, findFiles } from '../../files/find-files';
import type { Entry, Store } from '../../files/store';
import type { Schema } from '../../schema/schema';
import { type Location, openStore } from './location';
import type { FileRequest, ReadSettings, SourceFormat } from './source-format';

export interface FileChoice extends Location, FileSearch, ReadSettings {
  readonly ignoreNonExistingFolders: boolean;
}

/** A file that a File source reads. */
export interface FileInput extends Input {
  /** As CDAP writes it in a record. */
  readonly address: string;
}

export async function* readFiles(
  choice: FileChoice,
  format: SourceFormat,
  schema: Schema,
  context: SourceContext,
): AsyncGenerator<SourceBatch> {
  const { store, files } = await listInput(choice, context);
  const totalBytes = files.reduce((total, { size }) => total + size, 0);
  let bytesRead = 0;
  async function* counted(file: ByteSource): AsyncGenerator<Buffer> {
    for await (const piece of file.read()) {
      bytesRead += piece.length;
      if (totalBytes > 0) context.reportProgress(Math.min(1, bytesRead / totalBytes));
      yield piece;
    }
  }

  for (const { path, size } of files) {
    const bytesBefore = bytesRead;
    const file = await store.open(path);
    try {
      const request = requestFor({ ...file, read: () => counted(file) }, choice, context);
      const opened = await format.open(request, schema, context.reading);
      const input: FileInput = { ...opened.input, name: file.name, address: store.addressOf(path) };
      for await (const batch of opened.batches) yield { ...batch, input };
    } catch (error) {
      throw aboutFile(error, file);
    }
    bytesRead = bytesBefore + size;
    if (totalBytes > 0) context.reportProgress(bytesRead / totalBytes);
  }
}

/** The schema of the first file that has any bytes. Without one there is no record, and no field. */
export async function schemaOfFiles(
  choice: FileChoice,
  format: SourceFormat,
  context: StageContext,
): Promise<Schema> {
  // The run tells of the input when it reads it.
  const quiet = { ...context, warn: () => undefined, log: () => undefined };
  const { store, files } = await listInput(choice, quiet);
  const first = files.find(({ size }) => size > 0);
  if (!first || !format.inferSchema) {
    const message = 'There is no data to take the schema from, so the records have no fields.';
    context.log('WARN', `${message} If a later stage names one, give this stage a 'schema'.`);
    return { name: 'record', fields: [] };
  }
  const file = await store.open(first.path);
  return format.inferSchema(requestFor(file, choice, quiet)).catch((error: unknown) => {
    throw aboutFile(error, file);
  });
}

async function listInput(
  choice: FileChoice,
  context: StageContext,
): Promise<{ store: Store; files: Entry[] }> {
  const store = await openStore(choice, context.environment.settings);
  const { files, passedFolders } = await findFiles(store, choice);
  for (const folder of passedFolders) {
    context.warn(
      'folder-not-read',
      () => `The folder '${folder}' was not read.`,
      "Set 'recursive' to true to read it.",
    );
  }
  const fits = choice.fileRegex ? " whose whole path matches 'fileRegex'" : '';
  const noInput = `There is no file at '${choice.path}'${fits}.`;
  if (files.length > 0) context.log('INFO', `Files to read: ${files.length}.`);
  else if (choice.ignoreNonExistingFolders) context.warn('no-input', () => noInput);
  else
    throw new ValueError(noInput, {
      hint: "To allow that, set 'ignoreNonExistingFolders' to true.",
    });
  return { store, files };
}

function requestFor(file: ByteSource, settings: ReadSettings, { warn }: StageContext): FileRequest {
  return {
    ...settings,
    file,
    note: ({ code, message, hint }) =>
      warn(code, () => `${file.name ?? ''}: ${message}`, forStage(hint)),
  };
}

function aboutFile(error: unknown, { name }: ByteSource): StageError {
  const { message, hint, place } = explainError(error);
  return new StageError(message, { file: name, line: place?.line }, { hint: forStage(hint) });
}

/** The reader's own advice is for the command line. */
function forStage(hint: string | undefined): string | undefined {
  if (hint?.includes('--input-format'))
    return "Check 'format' and 'fileEncoding'; the format blob reads any file.";
  return hint?.includes('--encoding') ? "Name the file's encoding in 'fileEncoding'." : hint;
}
