import { pad } from '../../temporal/iso-text';
import type { Timestamp } from '../../temporal/temporal-values';
import { FIELD_READERS, type Moment } from '../fields';
import { hoursAndMinutes, zoneName } from '../zones/zone-text';
import { isYear, type Token, type ZoneToken } from './tokens';

export function printToken(token: Token, moment: Moment, timestamp: Timestamp): string {
  if (token.kind === 'literal') return token.text;
  if (token.kind === 'zone') return printZone(token, timestamp);

  const value = FIELD_READERS[token.field](moment);
  if (token.kind === 'name') return token.shown[value - token.first];
  const digits = Math.abs(token.count === 2 && isYear(token.field) ? value % 100 : value);
  return (value < 0 ? '-' : '') + pad(digits, token.count);
}

function printZone({ letter, count }: ZoneToken, timestamp: Timestamp): string {
  const offset = timestamp.offsetSeconds;
  if (letter === 'Z') return hoursAndMinutes(offset, '');
  if (letter === 'z')
    return zoneName(timestamp, count >= 4) ?? `GMT${hoursAndMinutes(offset, ':')}`;
  if (offset === 0) return 'Z';
  const text = hoursAndMinutes(offset, count === 3 ? ':' : '');
  return count === 1 ? text.slice(0, 3) : text;
}
