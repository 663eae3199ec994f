export interface CsvDialect {
  readonly delimiter: string;
  readonly quote: string;
  /** What protects a quote inside quotes: the quote itself, or a backslash. */
  readonly escape: string;
  /** Whether spaces after a delimiter are padding, as in `a, "b"`. */
  readonly skipsSpaces: boolean;
  /** Whether a quote that breaks the rules is data, as in `"Heroes" (live)` or `"a 5" nail"`. */
  readonly keepsStrayQuotes?: boolean;
}

/** What a reader has found out about a CSV file before its first row. */
export interface CsvLayout {
  readonly dialect: CsvDialect;
  /** The fields of the header, which the reader then does not pass on as a row. */
  readonly header?: readonly string[];
}

/** The file or upload from which the present rows come. */
export interface Input {
  readonly name?: string;
  readonly csv?: CsvLayout;
  /** Whether rows come with the file's own columns, as from Parquet, and not as one of text. */
  readonly isTyped?: boolean;
}

/** How a recipe's first directive wants a file to be cut into rows. The default is by line. */
export type Reading =
  | {
      readonly unit: 'csv-record';
      readonly column: string;
      /** Absent when it is to be detected. */
      readonly delimiter?: string;
      readonly hasHeader: boolean;
    }
  | {
      /** `json` is by line, unless the file is one document over many lines. */
      readonly unit: 'json' | 'text-document' | 'binary-document';
      readonly column: string;
    };
