import {
  CellStyleModule,
  ClientSideRowModelModule,
  type ColDef,
  RenderApiModule,
  RowStyleModule,
  ScrollApiModule,
  themeQuartz,
  TooltipModule,
} from 'ag-grid-community';

import { isNumberType } from '../columns/type-names';
import { ColumnHeader } from './column-header';
import { cellOf, type Table, type TableColumn, type TableRow } from './table';

const ROWS_MEASURED = 50;
const LONGEST_SHOWN = 500;
const WIDTH = {
  least: 108,
  most: 420,
  ofAll: 900,
  ofCharacter: 7.2,
  ofPadding: 26,
  ofHeaderButtons: 56,
};

export const GRID_MODULES = [
  ClientSideRowModelModule,
  CellStyleModule,
  RowStyleModule,
  RenderApiModule,
  ScrollApiModule,
  TooltipModule,
];

export const GRID_THEME = themeQuartz.withParams({
  browserColorScheme: 'inherit',
  fontFamily: 'inherit',
  fontSize: 13,
  dataFontSize: 13,
  backgroundColor: 'var(--surface)',
  foregroundColor: 'var(--text)',
  accentColor: 'var(--accent)',
  borderColor: 'var(--line)',
  headerBackgroundColor: 'var(--surface)',
  rowHoverColor: 'var(--hover)',
  rowBorder: { color: 'var(--faint-line)' },
  columnBorder: { color: 'var(--faint-line)' },
  headerColumnBorder: true,
  headerColumnResizeHandleColor: 'transparent',
  cellHorizontalPadding: 10,
  wrapperBorder: false,
  wrapperBorderRadius: 0,
});

const ROW_NUMBER: ColDef<TableRow> = {
  colId: 'number',
  headerName: 'Row',
  pinned: 'left',
  width: 60,
  resizable: false,
  headerClass: 'row-number',
  cellClass: 'row-number',
  valueGetter: ({ data }) => data?.number ?? '×',
  tooltip: ({ data }) => data?.removal,
};

/** The grid alters an id that has markup in it, and uses ids as keys of plain objects. */
export function columnId(name: string): string {
  return `column-${name.replace(/\W/g, (character) => `-${character.charCodeAt(0)}-`)}`;
}

/** A column is as wide as its first values, unless the user has dragged it to another width. */
export function columnDefinitions(
  { columns, rows }: Table,
  draggedWidths: ReadonlyMap<string, number>,
): ColDef<TableRow>[] {
  const measured = rows.slice(0, ROWS_MEASURED);
  const most = Math.max(WIDTH.most, WIDTH.ofAll / columns.length);
  const definitions = columns.map((column) => {
    const width =
      draggedWidths.get(columnId(column.name)) ??
      Math.min(fittingWidth(column.name, measured), most);
    return definitionOf(column, width);
  });
  return [ROW_NUMBER, ...definitions];
}

function fittingWidth(name: string, rows: readonly TableRow[]): number {
  const longest = Math.max(...rows.map(({ cells }) => cellOf(cells, name)?.length ?? 0));
  const width = Math.max(
    WIDTH.least,
    longest * WIDTH.ofCharacter + WIDTH.ofPadding,
    name.length * WIDTH.ofCharacter + WIDTH.ofHeaderButtons,
  );
  return Math.ceil(width);
}

function definitionOf(column: TableColumn, width: number): ColDef<TableRow> {
  const { name, type, mark } = column;
  const valueIn = (row?: TableRow): string | null => (row ? cellOf(row.cells, name) : null);
  return {
    colId: columnId(name),
    headerName: name,
    headerComponent: ColumnHeader,
    headerComponentParams: { shown: column },
    headerClass: 'column-cell',
    width,
    minWidth: 72,
    valueGetter: ({ data }) => shownText(valueIn(data)),
    tooltip({ data }) {
      const before = data?.before?.get(name);
      if (before !== undefined) return before === null ? 'Was null' : `Was “${shownText(before)}”`;
      const value = valueIn(data) ?? '';
      const isCut = value.length * WIDTH.ofCharacter + WIDTH.ofPadding > width;
      return data?.removal ?? (isCut ? value.slice(0, LONGEST_SHOWN * 4) : undefined);
    },
    cellClassRules: {
      'is-number': () => isNumberType(type),
      'is-null': ({ data }) => valueIn(data) === null,
      'is-padded': ({ data }) => /^\s|\s$/.test(valueIn(data) ?? ''),
      'is-changed': ({ data }) => data?.before?.has(name) ?? false,
      'is-new': () => mark === 'new',
      'is-dropped': () => mark === 'dropped',
    },
  };
}

function shownText(value: string | null): string {
  return value === null ? 'null' : value.slice(0, LONGEST_SHOWN).replace(/\r\n?|\n/g, '↵');
}
