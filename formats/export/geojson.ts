import type { Feature, FeatureCollection } from 'geojson';
import { noticesOf } from '../../common/copernicus-notice.ts';
import type { Result } from '../../study/results/result.ts';
import { altitudeNotesOf, type Drawing, type Shape, shapeIn } from './drawing.ts';
import { jsonBytes } from './json-bytes.ts';

export interface ResultCollection extends FeatureCollection {
  /** How the result was made. */
  rlos: Pick<
    Result,
    'version' | 'kind' | 'parameters' | 'models' | 'terrain' | 'verdict' | 'passes' | 'summary' | 'notes' | 'warnings'
  > & {
    analysis: string;
    studyDigest?: string;
    /** What the terrain's licence asks to be passed on with the result. */
    terrainNotice?: string;
    /** What a third coordinate is above. */
    altitudes?: string;
  };
}

/** RFC 7946 GeoJSON, coloured by the simplestyle convention. */
export function toGeoJson(result: Result, studyDigest?: string): ResultCollection {
  return { ...headOf(result, studyDigest), features: [...featuresOf(result)] };
}

/** The same as a file. */
export function geoJsonBytes(result: Result, studyDigest: string): Uint8Array {
  const features = { [Symbol.iterator]: () => featuresOf(result) };
  return jsonBytes({ ...headOf(result, studyDigest), features }, { end: '\n' });
}

function* featuresOf(result: Result): Generator<Feature> {
  for (const feature of result.features) yield toFeature(shapeIn(result, feature));
}

function headOf(result: Result, studyDigest: string | undefined): Omit<ResultCollection, 'features'> {
  const { id, version, kind, parameters, models, terrain, verdict, passes, summary, notes, warnings } = result;
  const terrainNotice = noticesOf(terrain.sources).join(' ');
  const [altitudes] = altitudeNotesOf(result);
  return {
    type: 'FeatureCollection',
    rlos: {
      version,
      analysis: id,
      kind,
      studyDigest,
      parameters,
      models,
      terrain,
      verdict,
      passes,
      summary,
      notes,
      warnings,
      ...(terrainNotice && { terrainNotice }),
      ...(altitudes && { altitudes }),
    },
  };
}

/** A study's own entries. Their one note is of the third coordinate. */
export function toCollection({ shapes, notes: [altitudes] }: Drawing): FeatureCollection {
  return { type: 'FeatureCollection', ...(altitudes && { rlos: { altitudes } }), features: shapes.map(toFeature) };
}

function toFeature({ geometry, properties, style, title }: Shape): Feature {
  const { colour, fillOpacity, lineWidth } = style;
  const line = { stroke: colour, 'stroke-width': lineWidth };
  const paint = geometry.type.endsWith('Point')
    ? { 'marker-color': colour }
    : { ...line, ...(geometry.type.endsWith('Polygon') && { fill: colour, 'fill-opacity': fillOpacity }) };
  return { type: 'Feature', properties: { ...properties, title, ...paint }, geometry };
}
