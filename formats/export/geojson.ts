import type { Feature, FeatureCollection } from 'geojson';
import type { Result } from '../../study/results/result.ts';
import { type Drawing, drawResult, type Shape } from './drawing.ts';

export interface ResultCollection extends FeatureCollection {
  /** How the result was made. */
  rlos: Pick<
    Result,
    'version' | 'kind' | 'parameters' | 'models' | 'terrain' | 'verdict' | 'passes' | 'summary' | 'notes' | 'warnings'
  > & {
    analysis: string;
    studyDigest?: string;
  };
}

/** RFC 7946 GeoJSON, coloured by the simplestyle convention. */
export function toGeoJson(result: Result, studyDigest?: string): ResultCollection {
  const { id, version, kind, parameters, models, terrain, verdict, passes, summary, notes, warnings } = result;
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
    },
    features: toCollection(drawResult(result)).features,
  };
}

export function toCollection({ shapes }: Drawing): FeatureCollection {
  return { type: 'FeatureCollection', features: shapes.map(toFeature) };
}

function toFeature({ geometry, properties, style, title }: Shape): Feature {
  const { colour, fillOpacity, lineWidth } = style;
  const line = { stroke: colour, 'stroke-width': lineWidth };
  const paint = geometry.type.endsWith('Point')
    ? { 'marker-color': colour }
    : { ...line, ...(geometry.type.endsWith('Polygon') && { fill: colour, 'fill-opacity': fillOpacity }) };
  return { type: 'Feature', properties: { ...properties, title, ...paint }, geometry };
}
