import type { Geometry } from 'geojson';
import { liabilityOf } from '../../common/copernicus-notice.ts';
import { analysisEntry, say } from '../../messages/values.ts';
import { type LayerStyle, styleOf } from '../../study/layers.ts';
import type { Result, ResultFeature } from '../../study/results/result.ts';
import { wordingOf } from '../../study/results/words.ts';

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
    ...terrain.sources.flatMap((source) => liabilityOf(source) ?? []),
    ...warnings,
  ].map((line) => wordingOf(result).text(line));
}

/** What the third coordinate of a result's lines is above, if they have one. */
export function altitudeNotesOf(result: Result): string[] {
  const isAloft = ({ geometry }: ResultFeature): boolean =>
    (geometry.type === 'LineString' && geometry.coordinates[0].length > 2) ||
    (geometry.type === 'MultiLineString' && geometry.coordinates[0][0].length > 2);
  return result.features.some(isAloft) ? [wordingOf(result).text(say('export.result-altitudes'))] : [];
}

export function shapeIn(result: Result, feature: ResultFeature): Shape {
  const style = styleOf(feature, result.features);
  return {
    geometry: feature.geometry,
    properties: feature.properties,
    style,
    title: wordingOf(result).text(style.title),
  };
}

export function drawResult(result: Result): Drawing {
  return {
    title: wordingOf(result).text(analysisEntry(result.id)),
    notes: [...notesOf(result), ...altitudeNotesOf(result)],
    shapes: result.features.map((feature) => shapeIn(result, feature)),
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
