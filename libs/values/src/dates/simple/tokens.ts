import { Field } from '../fields';
import {
  ERA_NAMES,
  HALF_DAY_NAMES,
  MONTH_NAMES,
  SHORT_MONTH_NAMES,
  SHORT_WEEKDAY_NAMES,
  WEEKDAY_NAMES,
} from '../names';
import { patternPieces, unknownLetter, wrongCount } from '../pattern-pieces';

export interface NumberToken {
  readonly kind: 'number';
  readonly field: Field;
  readonly count: number;
  /** Another number follows at once, so this one takes only `count` characters. */
  touchesNext: boolean;
}

export interface NameToken {
  readonly kind: 'name';
  readonly field: Field;
  /** The value of the first name. */
  readonly first: number;
  readonly shown: readonly string[];
  /** The full names and the short ones, in lower case. */
  readonly accepted: readonly (readonly string[])[];
}

export interface ZoneToken {
  readonly kind: 'zone';
  readonly letter: string;
  readonly count: number;
}

export type Token =
  { readonly kind: 'literal'; readonly text: string } | NumberToken | NameToken | ZoneToken;

const NUMBER_FIELDS = new Map<string, Field>([
  ['y', Field.YearOfEra],
  ['Y', Field.WeekYear],
  ['M', Field.Month],
  ['L', Field.Month],
  ['w', Field.Week],
  ['W', Field.WeekOfMonth],
  ['D', Field.DayOfYear],
  ['d', Field.DayOfMonth],
  ['F', Field.WeekdayInMonth],
  ['u', Field.Weekday],
  ['H', Field.Hour],
  ['k', Field.ClockHour],
  ['K', Field.HourOfHalfDay],
  ['h', Field.ClockHourOfHalfDay],
  ['m', Field.Minute],
  ['s', Field.Second],
  ['S', Field.Milli],
]);

export function tokensOf(pattern: string): Token[] {
  const tokens: Token[] = [];
  for (const piece of patternPieces(pattern)) {
    const token: Token =
      piece.kind === 'letters'
        ? tokenOf(piece.letter, piece.count)
        : { kind: 'literal', text: piece.text };
    const previous = tokens.at(-1);
    if (previous?.kind === 'number' && token.kind === 'number') previous.touchesNext = true;
    tokens.push(token);
  }
  return tokens;
}

export function isYear(field: Field): boolean {
  return field === Field.YearOfEra || field === Field.WeekYear;
}

function tokenOf(letter: string, count: number): Token {
  const names = (field: Field, first: number, full: readonly string[], short = full): Token => {
    const accepted = [full, short].map((list) => list.map((name) => name.toLowerCase()));
    return { kind: 'name', field, first, shown: count >= 4 ? full : short, accepted };
  };

  const field = NUMBER_FIELDS.get(letter);
  if (field === Field.Month && count >= 3) return names(field, 1, MONTH_NAMES, SHORT_MONTH_NAMES);
  if (field !== undefined) return { kind: 'number', field, count, touchesNext: false };
  if (letter === 'E') return names(Field.Weekday, 1, WEEKDAY_NAMES, SHORT_WEEKDAY_NAMES);
  if (letter === 'G') return names(Field.Era, 0, ERA_NAMES);
  if (letter === 'a') return names(Field.HalfDay, 0, HALF_DAY_NAMES);
  if (letter === 'X' && count > 3) throw wrongCount(letter, count);
  if ('zZX'.includes(letter)) return { kind: 'zone', letter, count };
  throw unknownLetter(letter);
}
