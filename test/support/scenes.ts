// Seeded small scenes with every kind of platform, and the comparisons that hold the analyses to each other on them.
import { destination } from '../../common/geo.ts';
import { explainAll, placesInDisc, polygonOf } from './accuracy.ts';
import { layer, seeded, studyOf } from './analysis.ts';

export const boxAt = ({ lat, lon }, halfDeg) => ({
  south: lat - halfDeg,
  north: lat + halfDeg,
  west: lon - halfDeg,
  east: lon + halfDeg,
});

/** A scene within 12 km of a centre, whose ground is below 1,200 m. */
export function sceneAround(centre, seed) {
  const random = seeded(seed);
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const place = () => destination(centre, 360 * random(), 2 + 10 * random());
  const leg = (altitudeM, count = 2) =>
    Array.from({ length: count }, place).map(({ lat, lon }) => [lon, lat, altitudeM]);
  const system = pick('s1', 's2');
  const [ground, air] = [`m2114-${system}-ground`, `m2114-${system}-air`];
  const narrow = () => pick({}, { bandwidthMHz: 20, rxFrequencyGHz: pick(23.1, 23.12, 23.28) });
  const clutter = () => pick({}, {}, { clutterPercent: 20, clutterHeightM: pick(15, 45) });
  const fromDeg = Math.floor(360 * random());
  const limits = pick({}, { limits: [{ fromDeg, toDeg: (fromDeg + 120) % 360, maxPowerDbm: 20, minElevationDeg: 3 }] });
  const hop = { type: 'fixed-link', frequencyGHz: pick(23.1, 26.45), gainDbi: 40 };
  return {
    stations: [
      { id: 'gdt', type: ground, ...place(), powerDbm: 35, ...limits, ...clutter() },
      { id: 'near', ...hop, ...place(), partner: 'far', ...clutter() },
      { id: 'far', ...hop, ...place() },
      { id: 'balloon', type: air, ...place(), altitudeM: 2000 + 3000 * random(), powerDbm: 25 },
    ],
    areas: [
      { id: 'truck', type: ground, heightM: 5, powerDbm: 30, geometry: polygonOf(boxAt(place(), 0.006)), ...clutter() },
      {
        id: 'range',
        type: air,
        powerDbm: 25,
        ceilingM: 2500,
        servedBy: ['truck'],
        geometry: polygonOf(boxAt(place(), 0.01)),
      },
    ],
    tracks: [
      { id: 'a', type: air, powerDbm: 30, servedBy: ['gdt'], points: leg(3000), ...narrow() },
      {
        id: 'relay',
        type: air,
        powerDbm: 30,
        servedBy: [pick('gdt', 'truck')],
        points: leg(5000, pick(1, 2)),
        relay: { powerDbm: 30 },
      },
      { id: 'b', type: air, powerDbm: 30, servedBy: [pick('gdt', 'relay')], points: leg(3500), ...narrow() },
    ],
  };
}

export const withAnalysis = (scene, analysis) => studyOf({ ...scene, analyses: [{ id: 'it', ...analysis }] });

export const withStation = (scene, station) => ({ ...scene, stations: [...scene.stations, station] });

/** The victims of an assessment, by id. */
export async function victimsOf(engine, scene, request = {}) {
  const result = await engine.run(withAnalysis(scene, { kind: 'assessment', ...request }), 'it');
  return Object.fromEntries(layer(result, 'victim').map(({ properties }) => [properties.id, properties]));
}

export async function recordAt(engine, scene, analysis, place) {
  return (await engine.explain(withAnalysis(scene, analysis), 'it', [place]))[0].record;
}

export function rasterAt({ bounds, width, height }, values, { lat, lon }) {
  const row = Math.floor((height * (bounds.north - lat)) / (bounds.north - bounds.south));
  return values[row * width + Math.floor((width * (lon - bounds.west)) / (bounds.east - bounds.west))];
}

/** By how much an exposure's raster lies above a click, at random places where the click is within 10 dB of the criterion or over it. */
export async function mapOverClicksDb(engine, study, id, { centre, radiusKm, count }) {
  const [raster] = (await engine.run(study, id)).rasters;
  const values = raster.values();
  const places = placesInDisc(centre, radiusKm, count, 9);
  const records = await explainAll(engine, study, id, places, (record) => record);
  return records
    .flatMap((record, i) => (record.marginDb < 10 ? [rasterAt(raster, values, places[i]) - record.inrDb] : []))
    .sort((a, b) => a - b);
}
