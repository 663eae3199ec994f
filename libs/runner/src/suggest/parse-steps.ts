import { isDeepStrictEqual } from 'node:util';

import type { CsvDialect } from '@drover/engine';
import { standardDialect } from '@drover/formats/csv/dialect';
import { findLayout } from '@drover/formats/csv/find-layout';
import { spellDelimiter } from '@drover/formats/csv/layout/misfit';
import { looksLikeHeader } from '@drover/formats/csv/looks-like-header';
import { MalformedRecord, recordsOf, RecordSplitter } from '@drover/formats/csv/split-record';
import type { Cut } from '@drover/formats/input/input-options';
import { jsonCutting } from '@drover/formats/json/json-cutting';
import { FILLED_LINES, firstFilledLines } from '@drover/formats/text/line-cutting';
import { holdsDocumentPerLine } from '@drover/formats/xml/xml-file';
import { ValueError } from '@drover/values';

import type { SuggestedFormat } from './formats';

export interface ParseSteps {
  readonly format: SuggestedFormat;
  readonly directives: readonly string[];
  /** Whether the format leaves every cell as text. */
  readonly needsTypes?: boolean;
  /** Whether the file's delimiter is one that people use because their decimal mark is the comma. */
  readonly mayGroupByDots?: boolean;
  /** What else the file may be, if these steps fail. */
  readonly otherwise?: ParseSteps;
}

const JSON_START = /^\s*(?:\{\s*(?:["'}]|$)|\[\s*(?:[[{"\]]|$)|\[[-\d\s.,]*\]\s*$)/;
const XML_START = /^\s*<(?:\?xml|!|[\p{L}_][^\s<>@]*(?:\s[^<>]*)?>)/u;
/** As in a CSV header whose first name is markup. */
const TAG_BEFORE_DELIMITER = /^\s*<(?!\?xml).*>[^<>]*[,;\t|]/;
const ACCESS_LOG = /^\S+ \S+ \S+ \[[^\]]+\] "(?:[^"\\]|\\.)*" \d{3} \S+( ".*" ".*")?$/;
const RECORDS_JUDGED = 30;

/** The steps that turn text into columns, judged from its first lines. */
export function stepsForText(sample: string, cut: Cut): ParseSteps {
  const lines = firstFilledLines(sample, 3);
  if (lines.length === 0) return { format: 'empty', directives: [] };

  if (JSON_START.test(sample)) {
    const unpackings = sample.trimStart().startsWith('[') ? 2 : 1;
    const parse = Array<string>(unpackings).fill('parse-as-json :body');
    const isByLine = lines.length > 1 && jsonCutting(sample) === FILLED_LINES;
    const directives = [...rowSteps(cut, isByLine), ...parse, "columns-replace 's/^body_//'"];
    return { format: 'json', directives };
  }
  if (XML_START.test(sample)) {
    // Numbers stay text, since the parser would turn 1.10 into 1.1.
    const parse = ['parse-xml-to-json :body true', "columns-replace 's/^body_//'"];
    return {
      format: 'xml',
      directives: [...rowSteps(cut, holdsDocumentPerLine(sample)), ...parse],
      otherwise: TAG_BEFORE_DELIMITER.test(lines[0]) ? stepsForCsv(sample) : undefined,
    };
  }
  if (lines.every((line) => ACCESS_LOG.test(line))) {
    const name = ACCESS_LOG.exec(lines[0])?.[1] ? 'combined' : 'common';
    return { format: 'log', directives: [...rowSteps(cut, true), `parse-as-log :body '${name}'`] };
  }
  return stepsForCsv(sample);
}

/** An upload that is kept as one text is cut for `parse-as-csv`, but not for other parsers. */
function rowSteps(cut: Cut, isByLine: boolean): string[] {
  return cut.by === 'nothing' && isByLine ? ["split-to-rows :body '[\\r\\n]+'"] : [];
}

function stepsForCsv(sample: string): ParseSteps {
  const { dialect } = findLayout(sample, { hasHeader: false }).layout;
  // A named delimiter keeps the recipe the same for the next file, and runs in CDAP too.
  const canBeNamed =
    /^[\t -~]$/.test(dialect.delimiter) &&
    isDeepStrictEqual(dialect, standardDialect(dialect.delimiter));
  const delimiter = canBeNamed ? spellDelimiter(dialect.delimiter) : "'auto'";
  return {
    format: 'csv',
    directives: [
      `parse-as-csv :body ${delimiter} ${String(hasHeader(sample, dialect))}`,
      'drop :body',
    ],
    needsTypes: true,
    mayGroupByDots: dialect.delimiter === ';',
  };
}

function hasHeader(sample: string, dialect: CsvDialect): boolean {
  try {
    const { layout, preambleLines } = findLayout(sample, { hasHeader: true });
    const below = sample
      .split(/\r\n|\r|\n/)
      .slice(preambleLines)
      .join('\n');
    const splitter = new RecordSplitter(dialect);
    const records = [[...(layout.header ?? [])]];
    for (const record of recordsOf(below, dialect)) {
      const fields = splitter.split(record);
      if (!(fields instanceof MalformedRecord) && records.push(fields) > RECORDS_JUDGED) break;
    }
    return looksLikeHeader(records);
  } catch (error) {
    if (error instanceof ValueError) return false;
    throw error;
  }
}
