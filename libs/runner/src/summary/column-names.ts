const LONGEST_NAME = 255;

/** Hive's reserved words, its own misspelling included, which are what Wrangler refuses. */
const RESERVED_WORDS = new Set(
  `all alter and array as authorization between bigint binary boolean both by cache case cast char
  column commit conf constraint create cross cube current current_date current_timestamp cursor
  database date dayofweek decimal delete describe distinct double drop else end exchange exists
  extended external extract false fetch float floor following for foreign from full function grant
  group grouping having if import in inner insert int integer intersect interval into is join
  lateral left less like local macro map more none not null of on only or order out outer over
  partialscan partition percent preceding precision preserve primary procedure range reads reduce
  references regexp revoke right rlike rollback rollup row rows select set smallint start table
  tablesample then timestamp to transform trigger true truncate unbounded union uniquejoin update
  user using utc_tmestamp values varchar views when where window with`.split(/\s+/),
);

export interface NameVerdict {
  readonly valid: boolean;
  readonly message?: string;
}

/** Whether a column's name will do in a SQL table. */
export function judgeColumnName(name: string): NameVerdict {
  const fault = faultOf(name);
  return fault ? { valid: false, message: `The column name '${name}' ${fault}.` } : { valid: true };
}

function faultOf(name: string): string | undefined {
  if (/\W/.test(name)) return 'has characters other than ASCII letters, digits and _';
  if (RESERVED_WORDS.has(name)) return 'is a reserved word';
  return name.length > LONGEST_NAME ? `is longer than ${LONGEST_NAME} characters` : undefined;
}
