import type { Position } from 'geojson';
import { InputError } from '../../../common/errors.ts';
import { roughDistanceKm } from '../../../common/geo.ts';
import { insideTest } from '../../../common/geometry/shape.ts';
import { thinned } from '../../../common/lists.ts';
import { minOf, round } from '../../../common/numbers.ts';
import type { Note } from '../../../messages/notes.ts';
import { concerning, note, ofAnalysis, onAnalysis } from '../../../messages/notes.ts';
import type { Phrase, Value } from '../../../messages/values.ts';
import { analysisEntry, degrees, entry, km, metres, say } from '../../../messages/values.ts';
import type { AnalysisOf, Area } from '../../../study/schema/study.ts';
import { slopeDeg } from '../../../terrain/slope.ts';
import type { GroundPoint, Terrain } from '../../../terrain/types.ts';
import type { Context } from '../../context.ts';
import { analysisPath } from '../../scene/platform.ts';
import { shapeOfArea } from '../../scene/region.ts';

/** A condition on the ground that a GDT stands on. */
export interface Rule {
  allows(place: GroundPoint): boolean;
  /** For a place that it does not allow: why, and by how much, where 1 is a wide miss. */
  fault(place: GroundPoint): { text: Phrase; size: number };
}

export interface Rules {
  rules: Rule[];
  models: Value[];
  notes: Note[];
}

export async function rulesOf(
  request: AnalysisOf<'siting'>,
  area: Area,
  terrain: Terrain,
  context: Context,
): Promise<Rules> {
  const { maxGroundM, maxSlopeDeg } = area;
  const found: Rules = { rules: [], models: [], notes: [] };
  if (maxGroundM !== undefined) {
    found.rules.push({
      allows: ({ groundM }) => groundM <= maxGroundM,
      fault: ({ groundM }) => ({
        text: say('siting.too-high', { ground: metres(round(groundM, 1)), limit: metres(maxGroundM) }),
        size: (groundM - maxGroundM) / 500,
      }),
    });
  }
  for (const [index, id] of (request.exclude ?? []).entries()) {
    const asker = analysisPath(context.study, request, 'exclude', index);
    const shape = shapeOfArea(context.scene.find(id, ['area'], asker));
    if (shape.polygons.length === 0)
      throw new InputError(say('siting.exclusion-not-polygon', { area: entry(id) }), asker);
    const inside = insideTest(shape);
    found.rules.push({
      allows: (place) => !inside(place),
      fault: () => ({ text: say('siting.excluded', { area: entry(id) }), size: 1 }),
    });
    found.notes.push(...shape.notes);
  }
  if (request.freeArea !== undefined) await addFreeArea(found, request, request.freeArea, context);
  if (maxSlopeDeg !== undefined) {
    found.rules.push({
      allows: (place) => slopeDeg(terrain, place) <= maxSlopeDeg,
      fault: (place) => {
        const slope = slopeDeg(terrain, place);
        return {
          text: say('siting.too-steep', { slope: degrees(round(slope, 1)), limit: degrees(maxSlopeDeg) }),
          size: (slope - maxSlopeDeg) / 20,
        };
      },
    });
  }
  return found;
}

async function addFreeArea(found: Rules, request: AnalysisOf<'siting'>, id: string, context: Context): Promise<void> {
  const free = context.study.analyses.find((analysis) => analysis.id === id);
  if (free?.kind !== 'free-area') {
    throw new InputError(say('siting.no-free-area', { id }), analysisPath(context.study, request, 'freeArea'));
  }
  const { features, models, notes } = await context.analyse(free);
  const polygons = features.flatMap(({ geometry, properties }): Position[][][] => {
    if (properties.layer !== 'free') return [];
    if (geometry.type === 'Polygon') return [geometry.coordinates];
    return geometry.type === 'MultiPolygon' ? geometry.coordinates : [];
  });
  const freeArea = analysisEntry(id);
  const marks = thinned(polygons.flat(2), 200).map(([lon, lat]) => ({ lat, lon }));
  const fault: Rule['fault'] = (place) => {
    if (marks.length === 0) return { text: say('siting.free-area-empty', { freeArea }), size: 1 };
    const awayKm = minOf(marks, (mark) => roughDistanceKm(mark, place));
    return { text: say('siting.outside-free-area', { distance: km(round(awayKm, 1)), freeArea }), size: awayKm / 20 };
  };
  const allows = marks.length > 0 ? insideTest({ polygons }) : () => false;
  found.rules.push({ allows, fault });
  found.models.push(...models);
  found.notes.push(...ofAnalysis(notes, id));
  if (request.maxMastM !== undefined) {
    found.notes.push(
      concerning(note('caution', 'siting.free-area-mast', { freeArea }), onAnalysis('terminal.heightM', id)),
    );
  }
}
