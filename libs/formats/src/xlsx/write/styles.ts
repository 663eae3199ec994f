/** The most decimal places that an Excel format can show. */
export const MOST_PLACES = 30;

const FIRST_CUSTOM_FORMAT = 164;
const DATE_FORMATS = [
  'yyyy\\-mm\\-dd',
  'hh:mm:ss',
  'hh:mm:ss.000',
  'yyyy\\-mm\\-dd\\ hh:mm:ss',
  'yyyy\\-mm\\-dd\\ hh:mm:ss.000',
];
const NUMBER_FORMATS = Array.from({ length: MOST_PLACES + 1 }, (_, places) => (0).toFixed(places));
const FORMATS = [...DATE_FORMATS, ...NUMBER_FORMATS];

/** Positions among the styles of `STYLES`. */
export const Style = {
  general: 0,
  /** Text that stays text even when the cell is edited. */
  quoted: 1,
  date: 2,
  time: 3,
  timeWithMillis: 4,
  datetime: 5,
  datetimeWithMillis: 6,
  /** Followed by one style for each count of decimal places. */
  wholeNumber: 7,
} as const;

const numberFormats = FORMATS.map(
  (code, index) => `<numFmt numFmtId="${FIRST_CUSTOM_FORMAT + index}" formatCode="${code}"/>`,
);
const cellStyles = [
  'numFmtId="0"',
  'numFmtId="0" quotePrefix="1"',
  ...FORMATS.map((_, index) => `numFmtId="${FIRST_CUSTOM_FORMAT + index}" applyNumberFormat="1"`),
].map((attributes) => `<xf ${attributes} fontId="0" fillId="0" borderId="0" xfId="0"/>`);

/** The content of the style sheet. Excel insists on a font, two fills and a border. */
export const STYLES = [
  `<numFmts count="${numberFormats.length}">${numberFormats.join('')}</numFmts>`,
  '<fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>',
  '<fills count="2"><fill><patternFill patternType="none"/></fill>',
  '<fill><patternFill patternType="gray125"/></fill></fills>',
  '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
  `<cellXfs count="${cellStyles.length}">${cellStyles.join('')}</cellXfs>`,
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>',
].join('');
