import { builtInCatalog } from '@drover/directives';
import { Recipe } from '@drover/engine';
import type { Destination } from '@drover/formats/output/destination';
import type { FormatName } from '@drover/formats/output/formats';
import { entriesOfList } from '@drover/language';
import { isolatedHost, type ReadOptions, runStream } from '@drover/runner';

export interface FileOptions extends Partial<ReadOptions> {
  /** The size of the pieces in which the file arrives. */
  pieceSize?: number;
  firstPieceSize?: number;
  format?: FormatName;
}

class Collector implements Destination {
  private readonly pieces: Buffer[] = [];

  get text(): string {
    return Buffer.concat(this.pieces).toString();
  }

  async write(bytes: Uint8Array | string): Promise<void> {
    this.pieces.push(Buffer.from(bytes));
  }

  async commit(): Promise<void> {}

  abandon(): void {}
}

async function* inPieces(bytes: Buffer, firstSize: number, size: number) {
  yield bytes.subarray(0, firstSize);
  for (let start = firstSize; start < bytes.length; start += size)
    yield bytes.subarray(start, start + size);
}

const parseLines = (text: string) =>
  text
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));

/** Streams a file through a recipe in this process. `rows` are there when the format is JSON Lines. */
export async function runFile(
  directives: readonly string[],
  file: string | Buffer,
  { pieceSize = Infinity, firstPieceSize = pieceSize, format = 'jsonl', ...read }: FileOptions = {},
) {
  const [destination, rejections] = [new Collector(), new Collector()];
  const report = await runStream({
    recipe: new Recipe(entriesOfList(directives), builtInCatalog),
    host: isolatedHost,
    sources: [{ name: 'file', read: () => inPieces(Buffer.from(file), firstPieceSize, pieceSize) }],
    read: { column: 'body', cut: { by: 'content' }, ...read },
    destination,
    rejections,
    format,
    output: {},
  });
  const { text } = destination;
  const rows = format === 'jsonl' ? parseLines(text) : [];
  return {
    text,
    rows,
    rejected: parseLines(rejections.text),
    counts: report.rows,
    warnings: report.warnings,
  };
}
