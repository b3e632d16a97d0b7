import type { Feature, FeatureCollection, Geometry } from 'geojson';
import { counted, grouped } from '../../study/text/spelling.ts';
import type { Imported } from './types.ts';

/** What was read, for the map and for `rlos import`. Properties carry the study's field names, so it imports again. */
export function toFeatureCollection(imported: Imported): FeatureCollection<Geometry | null> {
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
    ...imported.borders.map(({ geometry, ...rest }) => feature('border', geometry, rest)),
    ...imported.patterns.map((pattern) => feature('pattern', null, { ...pattern, cuts: imported.cuts })),
  ];
  return { type: 'FeatureCollection', features };
}

/** "1 track of 219 fixes, 3 stations". */
export function importSummary({ tracks, stations, areas, borders, patterns }: Imported): string {
  const fixes = tracks.reduce((sum, track) => sum + track.points.length, 0);
  const parts = [
    tracks.length > 0 && `${counted(tracks.length, 'track')} of ${counted(fixes, 'fix', 'fixes')}`,
    stations.length > 0 && counted(stations.length, 'station'),
    areas.length > 0 && counted(areas.length, 'area'),
    borders.length > 0 && counted(borders.length, 'border'),
    patterns.length > 0 && counted(patterns.length, 'antenna pattern'),
  ];
  return parts.filter(Boolean).join(', ') || 'nothing';
}

/** All that a user must be told of an import, a line each. */
export function importMessages(imported: Imported): string[] {
  const unlisted = imported.badRowCount - imported.badRows.length;
  return [
    `${imported.fileName}: read as ${imported.format}: ${importSummary(imported)}.`,
    ...imported.notes,
    ...imported.defaulted.map(({ message }) => message),
    ...imported.badRows.map(({ message }) => message),
    ...(unlisted > 0 ? [`${grouped(unlisted)} more bad rows are not listed.`] : []),
  ];
}
