/** A study small enough to be sealed in seconds, on the built-in Jacksboro ground with an invented border. */
const strip = (west, east) => ({
  type: 'Polygon',
  coordinates: [
    [
      [west, 36.46],
      [east, 36.46],
      [east, 36.72],
      [west, 36.72],
      [west, 36.46],
    ],
  ],
});

export const ROUTE = [
  [-84.235, 36.605, 2200],
  [-84.245, 36.612, 2200],
];

export const SMALL = {
  name: 'Survey',
  borders: [
    { id: 'XEA', name: 'Eastland', geometry: strip(-84.25, -84.09) },
    { id: 'XWE', name: 'Westland', geometry: strip(-84.4, -84.25) },
  ],
  types: [
    { id: 'gdt', base: 'm2114-s2-ground', powerDbm: -15, gainDbi: 33, minElevationDeg: 15 },
    { id: 'adt', base: 'm2114-s2-air', powerDbm: -15 },
  ],
  stations: [{ id: 'valley', name: 'Valley GDT', type: 'gdt', lat: 36.6, lon: -84.235, heightM: 10 }],
  tracks: [{ id: 'north', name: 'North survey', type: 'adt', servedBy: ['valley'], speedKmh: 120, points: ROUTE }],
};

export const ANNEX = {
  id: 'agreement',
  kind: 'agreement',
  direction: 'transmit',
  radiusKm: 5,
  resolutionM: 300,
  corridorKm: 0.4,
  protect: [{ type: 'fixed-link', gainDbi: 32, criteria: [{ inrDb: -10, timePercent: 20 }] }],
};

/** No terminal can meet it. */
export const STRICT_TRIGGER = {
  id: 'strict',
  name: 'Strict',
  kind: 'trigger',
  source: 'valley',
  levelDbwM2: -190,
  radiusKm: 5,
  model: 'free-space',
};

export function gpx(name, points) {
  const fixes = points.map(
    ([lon, lat, altitudeM]) => `<rtept lat="${lat}" lon="${lon}">${altitudeM ? `<ele>${altitudeM}</ele>` : ''}</rtept>`,
  );
  return { name, bytes: Buffer.from(`<?xml version="1.0"?><gpx version="1.1"><rte>${fixes.join('')}</rte></gpx>`) };
}
