import type { Cutting } from '../input/cut-batches';
import { MAX_DOCUMENT_BYTES } from '../limits';
import { FILLED_LINES, firstFilledLines } from '../text/line-cutting';
import { LineScanner, NEEDS_MORE } from '../text/line-scanner';

/** Ends a row at the first line end that is outside every bracket. */
class DocumentScanner extends LineScanner {
  override findEnd(start: number): number {
    this.innerLines = 0;
    let depth = 0;
    for (let lineStart = start; ; this.innerLines++) {
      const end = super.findEnd(lineStart);
      if (end === NEEDS_MORE) return end;
      depth += depthChange(this.text, lineStart, end);
      lineStart = this.nextStart(end);
      if (depth <= 0 || (this.isFinal && lineStart === this.text.length)) return end;
    }
  }
}

const DOCUMENTS: Cutting = {
  ...FILLED_LINES,
  maxRowBytes: MAX_DOCUMENT_BYTES,
  simpleDelimiter: undefined,
  scan: (characters, isFinal) => new DocumentScanner(characters, isFinal),
};

const LINES_COMPARED = 4;

/** By line for JSON Lines; by value for a file of one or more documents over many lines. */
export function jsonCutting(sample: string): Cutting {
  const [first = '', ...others] = firstFilledLines(sample, LINES_COMPARED);
  const staysOpen = /^[[{]/.test(first) && depthChange(first, 0, first.length) > 0;
  // Whole objects on the lines that follow show that the first line is merely broken.
  const isJsonLines = others.length > 0 && others.every(isWholeObject);
  return staysOpen && !isJsonLines ? DOCUMENTS : FILLED_LINES;
}

function isWholeObject(line: string): boolean {
  return line.startsWith('{') && line.endsWith('}') && depthChange(line, 0, line.length) === 0;
}

/** The brackets that a line opens, less those that it closes. No JSON string spans lines. */
function depthChange(text: string, start: number, end: number): number {
  let change = 0;
  let quote = '';
  for (let index = start; index < end; index++) {
    const character = text[index];
    if (quote !== '') {
      if (character === '\\') index++;
      else if (character === quote) quote = '';
    } else if (character === '"' || character === "'") quote = character;
    else if (character === '{' || character === '[') change++;
    else if (character === '}' || character === ']') change--;
  }
  return change;
}
