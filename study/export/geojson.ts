import type { FeatureCollection } from 'geojson';
import { styleOf } from '../layers.ts';
import type { Result, ResultFeature } from '../results/result.ts';

export interface ResultCollection extends FeatureCollection {
  /** How the result was made. */
  rlos: Pick<Result, 'version' | 'kind' | 'parameters' | 'models' | 'terrain' | 'summary' | 'warnings'> & {
    analysis: string;
  };
}

/** RFC 7946 GeoJSON, coloured by the simplestyle convention. */
export function toGeoJson(result: Omit<Result, 'rasters'>): ResultCollection {
  const { id, version, kind, parameters, models, terrain, summary, warnings, features } = result;
  return {
    type: 'FeatureCollection',
    rlos: { version, analysis: id, kind, parameters, models, terrain, summary, warnings },
    features: features.map((feature) => ({
      ...feature,
      properties: { ...feature.properties, ...simplestyle(feature, features) },
    })),
  };
}

function simplestyle(feature: ResultFeature, siblings: readonly ResultFeature[]): Record<string, string | number> {
  const { title, colour, fillOpacity, lineWidth } = styleOf(feature, siblings);
  if (feature.geometry.type.endsWith('Point')) return { title, 'marker-color': colour };
  const line = { title, stroke: colour, 'stroke-width': lineWidth };
  return feature.geometry.type.endsWith('Polygon') ? { ...line, fill: colour, 'fill-opacity': fillOpacity } : line;
}
