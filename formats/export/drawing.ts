import type { Geometry } from 'geojson';
import { analysisEntry, say } from '../../messages/values.ts';
import type { Wording } from '../../messages/wording.ts';
import { type LayerStyle, STUDY_LAYERS, styleOf } from '../../study/layers.ts';
import type { Result, ResultFeature } from '../../study/results/result.ts';
import { wordingOf } from '../../study/results/words.ts';
import type { Study } from '../../study/schema/study.ts';
import { rightHanded } from './winding.ts';

/** More would not fit in a field of a Shapefile. */
const MOST_RINGS_LISTED = 30;

export interface Shape {
  geometry: Geometry;
  properties: ResultFeature['properties'];
  style: LayerStyle;
  /** That of its style, in words. */
  title: string;
}

/** What the vector formats write, be it a result or a study's own entries. */
export interface Drawing {
  title: string;
  /** What a reader must know before relying on it. */
  notes: string[];
  shapes: Shape[];
}

export function notesOf(result: Result): string[] {
  const { version, models, terrain, verdict, warnings } = result;
  const credits = terrain.sources.map(({ name, credit }) => (credit ? `${name} (${credit})` : name));
  return [
    verdict,
    say('export.made-by', { version, models: models.join('; ') }),
    say('export.terrain', { sources: credits.join('; '), digest: terrain.digest }),
    ...warnings,
  ].map((line) => wordingOf(result).text(line));
}

export function drawResult(result: Result): Drawing {
  const { features } = result;
  const wording = wordingOf(result);
  return {
    title: wording.text(analysisEntry(result.id)),
    notes: notesOf(result),
    shapes: features.map((feature) => {
      const style = styleOf(feature, features);
      return { ...feature, style, title: wording.text(style.title) };
    }),
  };
}

/** Properties carry the study's own field names, so that the file imports again. */
export function drawStudy(study: Study, wording: Wording): Drawing {
  const shape = (layer: keyof typeof STUDY_LAYERS, geometry: Geometry, fields: object): Shape => ({
    geometry,
    properties: { layer, ...fields },
    style: STUDY_LAYERS[layer],
    title: wording.text(STUDY_LAYERS[layer].title),
  });
  return {
    title: study.name,
    notes: [],
    shapes: [
      ...study.stations.map(({ lat, lon, ...fields }) =>
        shape('station', { type: 'Point', coordinates: [lon, lat] }, fields),
      ),
      ...study.areas.map(({ geometry: drawn, ...fields }) => {
        const { geometry, reversed } = rightHanded(drawn);
        const listed = reversed.length > 0 && reversed.length <= MOST_RINGS_LISTED;
        return shape('area', geometry, { ...fields, ...(listed && { reversed }) });
      }),
      ...study.tracks.map(({ points, ...fields }) =>
        shape(
          'track',
          points.length > 1 ? { type: 'LineString', coordinates: points } : { type: 'Point', coordinates: points[0] },
          fields,
        ),
      ),
    ],
  };
}

/** The entries of a list, grouped in the order in which their keys first appear. */
export function grouped<Entry>(entries: readonly Entry[], keyOf: (entry: Entry) => string): [string, Entry[]][] {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) if (!groups.get(keyOf(entry))?.push(entry)) groups.set(keyOf(entry), [entry]);
  return [...groups];
}

/** A property where only text will do. */
export function asText(value: unknown): string {
  return value === undefined || value === null ? '' : typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** One point for each fix of a track, for the formats that have no room for a list of times. */
export function fixesOf({ geometry, properties, ...look }: Shape): Shape[] {
  const { times, ...fields } = properties;
  const points =
    geometry.type === 'LineString' ? geometry.coordinates : geometry.type === 'Point' ? [geometry.coordinates] : [];
  return points.map((coordinates, i) => ({
    geometry: { type: 'Point', coordinates },
    properties: { ...fields, ...(Array.isArray(times) && { time: times[i] }) },
    ...look,
  }));
}
