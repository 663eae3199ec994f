import { SECONDS_PER_DAY } from '../../temporal/calendar';
import type { Timestamp, Zone } from '../../temporal/temporal-values';
import { RegionZone } from './region-zone';
import { NAMED_ZONES, UNNAMED_ZONES } from './zone-table';

/** What a name such as `EDT` or `Pacific Standard Time` stands for. */
export interface ZoneName {
  readonly text: string;
  readonly regionId: string;
  readonly isDaylight: boolean;
}

const LONGEST_NAME = 50;
const TWO_MONTHS = 61 * SECONDS_PER_DAY;

/** By region: the short and long standard name, then the short and long daylight name. */
const namesOfRegion = new Map<string, readonly string[]>();
const namesByLowerCase = new Map<string, ZoneName>();
const loadedRegions = new Map<string, Zone>();

for (const id of UNNAMED_ZONES.split(' ')) namesOfRegion.set(id, []);
for (const line of NAMED_ZONES) {
  const names = line.split('|');
  const ids = names.splice(4)[0].split(' ');
  for (const id of ids) namesOfRegion.set(id, names);
  names.forEach((text, index) => {
    const name = { text, regionId: ids[0], isDaylight: index >= 2 };
    if (!namesByLowerCase.has(text.toLowerCase())) namesByLowerCase.set(text.toLowerCase(), name);
  });
}

export function findRegion(id: string): Zone | undefined {
  const loaded = loadedRegions.get(id);
  if (loaded) return loaded;
  // The runtime also takes other letter cases and names such as `PST`, which Java refuses.
  if (!namesOfRegion.has(id) && !Intl.supportedValuesOf('timeZone').includes(id)) return undefined;
  try {
    const zone = new RegionZone(id);
    loadedRegions.set(id, zone);
    return zone;
  } catch {
    return undefined;
  }
}

/** `EDT` or `Eastern Daylight Time`; `undefined` when the zone has no name. */
export function zoneNameOf(timestamp: Timestamp, long: boolean): string | undefined {
  const { zone, epochSecond, offsetSeconds } = timestamp;
  const isDaylight = offsetSeconds > standardOffset(zone, epochSecond);
  return namesOfRegion.get(zone.id)?.at((isDaylight ? 2 : 0) + (long ? 1 : 0));
}

/** The longest zone name that starts at `start`, in any letter case. */
export function zoneNameAt(text: string, start: number): ZoneName | undefined {
  return longestAt(text, start, (name) => namesByLowerCase.get(name.toLowerCase()));
}

/** The longest region identifier that starts at `start`. */
export function regionIdAt(text: string, start: number): string | undefined {
  return longestAt(text, start, (id) => (namesOfRegion.has(id) ? id : undefined));
}

/** The offset that a name means at about that time: `PST` is eight hours behind even in July. */
export function offsetOfName({ regionId, isDaylight }: ZoneName, epochSecond: number): number {
  const zone = findRegion(regionId);
  // Before there were zones, a region kept its local mean time, which no name stands for.
  return (zone ? standardOffset(zone, Math.max(epochSecond, 0)) : 0) + (isDaylight ? 3600 : 0);
}

// The runtime does not tell daylight time from standard time. An offset is taken for daylight time
// when the zone has a lower one both in the year before and in the year after.
function standardOffset(zone: Zone, epochSecond: number): number {
  let before = zone.offsetAt(epochSecond);
  let after = before;
  for (let step = 1; step < 6; step++) {
    before = Math.min(before, zone.offsetAt(epochSecond - step * TWO_MONTHS));
    after = Math.min(after, zone.offsetAt(epochSecond + step * TWO_MONTHS));
  }
  return Math.max(before, after);
}

function longestAt<Found>(
  text: string,
  start: number,
  find: (candidate: string) => Found | undefined,
): Found | undefined {
  for (let end = Math.min(text.length, start + LONGEST_NAME); end > start; end--) {
    const found = find(text.slice(start, end));
    if (found !== undefined) return found;
  }
  return undefined;
}
