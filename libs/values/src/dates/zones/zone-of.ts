import { lazyModule } from '../../lazy-module';
import { isoOffsetText } from '../../temporal/iso-text';
import { UTC, type Zone } from '../../temporal/temporal-values';
import { ValueError } from '../../value-error';

/** The names and rules of regions, which a recipe in UTC or at a fixed offset never loads. */
export const regions = lazyModule<typeof import('./regions')>('./regions', __filename);

export const MAX_OFFSET = 18 * 3600;

const FIXED_ZONE = /^(UTC|GMT|UT|)(?:([+-])(?:(\d)|(\d\d)(?:(:?)([0-5]\d)(?:\5([0-5]\d))?)?))?$/;

/** A zone that is always that many seconds ahead of UTC. */
export function offsetZone(offset: number, id = isoOffsetText(offset)): Zone {
  return { id, offsetAt: () => offset };
}

/** As Java's `ZoneId.of`: `Europe/Oslo`, `UTC`, `Z`, `+05:30` or `GMT-3`. */
export function zoneOf(id: string): Zone {
  if (id === 'UTC') return UTC;
  const zone = fixedZoneOf(id) ?? regions().findRegion(id);
  if (zone) return zone;

  const hint =
    "Give a region such as 'Europe/Oslo', in that letter case, or an offset such as '+05:30'.";
  throw new ValueError(`'${id}' is not a time zone.`, { hint });
}

function fixedZoneOf(id: string): Zone | undefined {
  if (id === 'Z') return offsetZone(0);
  const match = id === '' ? null : FIXED_ZONE.exec(id);
  if (!match) return undefined;

  const [, prefix, sign, hour = '0', hours = hour, , minutes = '0', seconds = '0'] = match;
  const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  if (size > MAX_OFFSET) return undefined;
  if (size === 0) return offsetZone(0, prefix || 'Z');
  const offset = sign === '-' ? -size : size;
  return offsetZone(offset, prefix + isoOffsetText(offset));
}
