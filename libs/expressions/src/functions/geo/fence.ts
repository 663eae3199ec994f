import {
  JsonArray,
  JsonNumber,
  JsonObject,
  type JsonValue,
  parseJson,
  ValueError,
} from '@drover/values';

interface Point {
  readonly lon: number;
  readonly lat: number;
}

type Ring = readonly Point[];

/** A recipe nearly always has one fence for all its rows. */
let lastFence: { readonly text: string; readonly rings: readonly Ring[] } | undefined;

export function isInFence(lat: number, lon: number, geojson: string): boolean {
  if (lastFence?.text !== geojson) lastFence = { text: geojson, rings: outerRingsOf(geojson) };
  return lastFence.rings.some((ring) => windingNumber(ring, { lon, lat }) !== 0);
}

/** How many times the ring goes round the point. */
function windingNumber(ring: Ring, point: Point): number {
  let turns = 0;
  for (const [index, from] of ring.entries()) {
    const to = ring[(index + 1) % ring.length];
    const rises = from.lat <= point.lat;
    if (rises === to.lat <= point.lat) continue;

    const side =
      (to.lon - from.lon) * (point.lat - from.lat) - (point.lon - from.lon) * (to.lat - from.lat);
    if (rises && side > 0) turns++;
    if (!rises && side < 0) turns--;
  }
  return turns;
}

function outerRingsOf(geojson: string): Ring[] {
  return itemsOf(memberOf(parseJson(geojson), 'features'))
    .flatMap((feature) => polygonsOf(memberOf(feature, 'geometry')))
    .map((polygon) => itemsOf(itemsOf(polygon).at(0)).map(pointOf));
}

function polygonsOf(geometry: JsonValue | undefined): (JsonValue | undefined)[] {
  const [type, coordinates] = [memberOf(geometry, 'type'), memberOf(geometry, 'coordinates')];
  if (type === 'Polygon') return [coordinates];
  return type === 'MultiPolygon' ? itemsOf(coordinates) : refuse();
}

function pointOf(position: JsonValue): Point {
  const [lon, lat] = itemsOf(position);
  if (!(lon instanceof JsonNumber && lat instanceof JsonNumber)) return refuse();
  return { lon: Number(lon.text), lat: Number(lat.text) };
}

function memberOf(json: JsonValue | undefined, name: string): JsonValue | undefined {
  return json instanceof JsonObject ? json.members.get(name) : refuse();
}

function itemsOf(json: JsonValue | undefined): JsonValue[] {
  return json instanceof JsonArray ? json.items : refuse();
}

function refuse(): never {
  const hint = 'Each feature needs a Polygon geometry whose positions are [lon, lat].';
  throw new ValueError('The fence is not a GeoJSON FeatureCollection of polygons.', { hint });
}
