import type { Feature, FeatureCollection, Geometry } from 'geojson';
import { sumOf } from '../../common/numbers.ts';
import { mergedNotes, type Note } from '../../messages/notes.ts';
import { joined, say, type Value } from '../../messages/values.ts';
import { setsOf } from '../../study/space/sets.ts';
import type { ImportData, Imported } from './types.ts';

/** What was read, for the map and for `rlos import`. Properties carry the study's field names, so it imports again. */
export function toFeatureCollection(imported: Imported<Value>): FeatureCollection<Geometry | null> {
  const feature = (layer: string, geometry: Geometry | null, properties: object): Feature<Geometry | null> => ({
    type: 'Feature',
    properties: { layer, ...properties },
    geometry,
  });
  const features = [
    ...imported.tracks.map(({ points, ...rest }) =>
      feature(
        'track',
        points.length > 1 ? { type: 'LineString', coordinates: points } : { type: 'Point', coordinates: points[0] },
        rest,
      ),
    ),
    ...imported.stations.map(({ lat, lon, ...rest }) =>
      feature('station', { type: 'Point', coordinates: [lon, lat] }, rest),
    ),
    ...imported.areas.map(({ geometry, ...rest }) => feature('area', geometry, rest)),
    ...(imported.deployments ?? []).map(({ geometry, ...rest }) => feature('deployment', geometry, rest)),
    ...(imported.satellites ?? []).map((satellite) => feature('satellite', null, satellite)),
    ...imported.borders.map(({ geometry, ...rest }) => feature('border', geometry, rest)),
    ...imported.patterns.map((pattern) => feature('pattern', null, { ...pattern, cuts: imported.cuts })),
  ];
  return { type: 'FeatureCollection', features };
}

/** "1 track of 219 fixes, 3 stations". */
export function importSummary(imported: Imported<Value>): Value {
  const { tracks, stations, areas, borders, patterns, deployments = [], satellites = [] } = imported;
  const members = sumOf(satellites, ({ orbit }) => Math.max(setsOf(orbit).length, 1));
  const fixes = tracks.reduce((sum, track) => sum + track.points.length, 0);
  const parts = [
    tracks.length > 0 && say('import.tracks', { count: tracks.length, fixes }),
    stations.length > 0 && say('import.stations', { count: stations.length }),
    areas.length > 0 && say('import.areas', { count: areas.length }),
    borders.length > 0 && say('import.borders', { count: borders.length }),
    patterns.length > 0 && say('import.patterns', { count: patterns.length }),
    deployments.length > 0 && say('import.deployments', { count: deployments.length }),
    members > 0 &&
      say(satellites.length === 1 && members > 1 ? 'import.constellation' : 'import.satellites', { count: members }),
  ].filter((part) => part !== false);
  return parts.length > 0 ? joined(parts, ', ') : say('import.nothing');
}

/** An import with further notes, and with its remarks brought up to date. */
export function withNotes(data: ImportData, more: readonly Note[]): ImportData {
  const notes = [...data.notes, ...more];
  return { ...data, notes, remarks: mergedNotes([...notes, ...data.defaulted.map(({ message }) => message)]) };
}
