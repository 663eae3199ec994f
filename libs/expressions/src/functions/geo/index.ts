import { defineFunction, param } from '../../contract';
import { isInFence } from './fence';

const fence = JSON.stringify({
  type: 'FeatureCollection',
  features: [
    {
      type: 'Feature',
      // prettier-ignore
      geometry: { type: 'Polygon', coordinates: [[[10, 50], [12, 50], [12, 52], [10, 52], [10, 50]]] },
    },
  ],
});

export const title = 'Geography';

export const functions = [
  defineFunction({
    name: 'InFence',
    summary:
      'Whether a point is inside the outer ring of any polygon of a GeoJSON FeatureCollection; false for any null.',
    parameters: [
      param.double('lat').nullGives(false),
      param.double('lon').nullGives(false),
      param.string('geojson').nullGives(false),
    ],
    returns: 'boolean',
    call: isInFence,
    examples: [
      { expression: 'geo:InFence(51, 11, fence)', input: { fence }, result: 'true' },
      { expression: 'geo:InFence(null, 11, fence)', input: { fence }, result: 'false' },
      { expression: "geo:InFence(51, 11, 'Erfurt')", fails: true },
    ],
  }),
  defineFunction({
    name: 'inFence',
    summary: 'As `InFence`, but a null coordinate fails.',
    parameters: [param.double('lat'), param.double('lon'), param.string('geojson').orNull()],
    returns: 'boolean',
    call: (lat, lon, geojson) => geojson !== null && isInFence(lat, lon, geojson),
    examples: [
      { expression: 'geo:inFence(11.5, 51.5, fence)', input: { fence }, result: 'false' },
      { expression: 'geo:inFence(null, 11, fence)', input: { fence }, fails: true },
    ],
  }),
];
