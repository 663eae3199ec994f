import { pad } from '../../temporal/iso-text';
import { type Timestamp, UTC } from '../../temporal/temporal-values';
import { regions } from './zone-of';

/** `+0530`, or `+05:30` with a colon as the separator. Seconds are left out. */
export function hoursAndMinutes(offset: number, separator: string): string {
  const minutes = Math.floor(Math.abs(offset) / 60);
  const sign = offset < 0 ? '-' : '+';
  return sign + pad(Math.floor(minutes / 60), 2) + separator + pad(minutes % 60, 2);
}

/** `EDT`, or in the long form `Eastern Daylight Time`; `undefined` when the zone has no name. */
export function zoneName(timestamp: Timestamp, long: boolean): string | undefined {
  if (timestamp.zone === UTC) return long ? 'Coordinated Universal Time' : 'UTC';
  return regions().zoneNameOf(timestamp, long);
}
