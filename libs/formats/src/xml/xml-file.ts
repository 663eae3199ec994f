import { firstFilledLines } from '../text/line-cutting';

const WHOLE_ELEMENT = /^(?:<\?xml[^>]*>\s*)?<([^\s/>!?]+)(?:[^>]*\/>$|[\s>].*<\/\1>$)/;

/** Whether a file holds a document on each line. One document has only one root, so it cannot. */
export function holdsDocumentPerLine(sample: string): boolean {
  const lines = firstFilledLines(sample, 2);
  return lines.length === 2 && lines.every((line) => WHOLE_ELEMENT.test(line));
}

/** The encoding that an XML declaration at the start of a file names. */
export function declaredEncoding(start: Buffer): string | undefined {
  return /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.-]+)["']/.exec(
    start.toString('latin1', 0, 200),
  )?.[1];
}
