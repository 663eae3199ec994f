const MAX_SAMPLE_LENGTH = 128 * 1024;
const BLOCKS = 3;
const BLOCK_LINES = 14;
const BLOCK_LENGTH = 2500;
const MIN_BLOCK_LINES = 2;
const LINES_PER_MARK = 3;

/** Text in double quotes that stand clear of words, whatever the delimiter and the escape. */
const QUOTED = /(?<![\w"\\])"[^"\\]*(?:(?:""|\\[^])[^"\\]*)*\\?"(?![\w"])/g;
const LINE = new RegExp(`(?:[^"\\r\\n]+|${QUOTED.source}|")+`, 'g');
const COMMENT = /^(?:#|\/\/|%|--\s)/;

/** Signs of a quote or an escape, which a file may need on just a few of its lines. */
const MARKS = [/\\["',;|\t]/, /(?:^|[,;|\t] ?)'/, /(?:^|[,;|\t] ?)"/];

/**
 * The few lines by which a sample is judged: runs from its start and from further in, as a long
 * preamble says nothing of the table. A line break inside double quotes does not end a line.
 */
export function excerptOf(sample: string): string[] {
  const written: string[] = sample.slice(0, MAX_SAMPLE_LENGTH).match(LINE) ?? [];
  const lines = withoutComments(written);
  const chosen = new Set<number>();

  let index = 0;
  for (let block = 0; block < BLOCKS; block++) {
    const first = Math.max(index, Math.floor((lines.length * block) / BLOCKS));
    const last = Math.min(first + BLOCK_LINES, lines.length);
    let length = 0;
    for (index = first; index < last; index++) {
      if (length > BLOCK_LENGTH && index - first >= MIN_BLOCK_LINES) break;
      chosen.add(index);
      length += lines[index].length;
    }
  }

  for (const mark of MARKS.filter((each) => each.test(sample))) {
    for (let at = 0, found = 0; at < lines.length && found < LINES_PER_MARK; at++) {
      if (!mark.test(lines[at])) continue;
      chosen.add(at);
      found++;
    }
  }
  return Array.from(chosen, (at) => lines[at]).filter((line) => line.trim() !== '');
}

/** Drops the comments at the top, unless they are all there is: a row may start with `#` too. */
function withoutComments(lines: string[]): string[] {
  const first = lines.findIndex((line) => !COMMENT.test(line));
  const mayBeHeader = first === 1 && !/^\S+ /.test(lines[0]);
  return first <= 0 || mayBeHeader ? lines : lines.slice(first);
}

/** The text with each double-quoted stretch emptied. */
export function outsideQuotes(text: string): string {
  return text.replace(QUOTED, '""');
}
