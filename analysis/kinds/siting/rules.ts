import type { Position } from 'geojson';
import { InputError } from '../../../common/errors.ts';
import { roughDistanceKm } from '../../../common/geo.ts';
import { insideTest, shapeOf } from '../../../common/geometry/shape.ts';
import { thinned } from '../../../common/lists.ts';
import { minOf, round } from '../../../common/numbers.ts';
import type { AnalysisOf, Area } from '../../../study/schema/study.ts';
import { slopeDeg } from '../../../terrain/slope.ts';
import type { GroundPoint, Terrain } from '../../../terrain/types.ts';
import type { Context } from '../../context.ts';
import { analysisPath } from '../../scene/platform.ts';

/** A condition on the ground that a GDT stands on. */
export interface Rule {
  allows(place: GroundPoint): boolean;
  /** For a place that it does not allow: why, and by how much, where 1 is a wide miss. */
  fault(place: GroundPoint): { text: string; size: number };
}

export interface Rules {
  rules: Rule[];
  models: string[];
  warnings: string[];
}

export async function rulesOf(
  request: AnalysisOf<'siting'>,
  area: Area,
  terrain: Terrain,
  context: Context,
): Promise<Rules> {
  const { maxGroundM, maxSlopeDeg } = area;
  const found: Rules = { rules: [], models: [], warnings: [] };
  if (maxGroundM !== undefined) {
    found.rules.push({
      allows: ({ groundM }) => groundM <= maxGroundM,
      fault: ({ groundM }) => ({
        text: `its ground, at ${round(groundM, 1)} m, is above ${maxGroundM} m`,
        size: (groundM - maxGroundM) / 500,
      }),
    });
  }
  for (const [index, id] of (request.exclude ?? []).entries()) {
    const asker = analysisPath(context.study, request, 'exclude', index);
    const { entry, path } = context.scene.find(id, ['area'], asker);
    const shape = shapeOf(id, entry.geometry, path);
    if (shape.polygons.length === 0)
      throw new InputError(`Area "${id}" is not a polygon, so it excludes no ground.`, asker);
    const inside = insideTest(shape);
    found.rules.push({
      allows: (place) => !inside(place),
      fault: () => ({ text: `it lies in the excluded area "${id}"`, size: 1 }),
    });
    found.warnings.push(...shape.warnings);
  }
  if (request.freeArea !== undefined) await addFreeArea(found, request, request.freeArea, context);
  if (maxSlopeDeg !== undefined) {
    found.rules.push({
      allows: (place) => slopeDeg(terrain, place) <= maxSlopeDeg,
      fault: (place) => {
        const slope = slopeDeg(terrain, place);
        return { text: `its slope of ${round(slope, 1)}° is over ${maxSlopeDeg}°`, size: (slope - maxSlopeDeg) / 20 };
      },
    });
  }
  return found;
}

async function addFreeArea(found: Rules, request: AnalysisOf<'siting'>, id: string, context: Context): Promise<void> {
  const free = context.study.analyses.find((analysis) => analysis.id === id);
  if (free?.kind !== 'free-area') {
    throw new InputError(
      `The study has no free-area analysis "${id}".`,
      analysisPath(context.study, request, 'freeArea'),
    );
  }
  const { features, models, warnings } = await context.analyse(free);
  const polygons = features.flatMap(({ geometry, properties }): Position[][][] => {
    if (properties.layer !== 'free') return [];
    if (geometry.type === 'Polygon') return [geometry.coordinates];
    return geometry.type === 'MultiPolygon' ? geometry.coordinates : [];
  });
  const marks = thinned(polygons.flat(2), 200).map(([lon, lat]) => ({ lat, lon }));
  const fault: Rule['fault'] = (place) => {
    if (marks.length === 0) return { text: `the free area "${id}" is empty`, size: 1 };
    const km = minOf(marks, (mark) => roughDistanceKm(mark, place));
    return { text: `it lies about ${round(km, 1)} km outside the free area "${id}"`, size: km / 20 };
  };
  const allows = marks.length > 0 ? insideTest({ polygons }) : () => false;
  found.rules.push({ allows, fault });
  found.models.push(...models.map(String));
  found.warnings.push(...(warnings ?? []));
  if (request.maxMastM !== undefined) {
    found.warnings.push(
      `The free area "${id}" holds for its own mast. Give it the height of the tallest one allowed here.`,
    );
  }
}
