/** What a sealed file agrees to, as features. It is loaded with the first such file, since it brings Clipper. */
import { feature } from '@turf/turf';
import { area, EndType, inflatePaths, JoinType } from 'clipper2-ts';
import type { Polygon } from 'geojson';
import { course, destination } from '../../common/geo.ts';
import { unwrap } from '../../common/geometry/antimeridian.ts';
import { RAD_PER_DEG } from '../../common/numbers.ts';
import type { OpenedSeal } from '../../study/api.ts';
import { listTypes } from '../../study/catalogue.ts';
import { DEFAULTS } from '../../study/defaults.ts';
import { findAnalysis } from '../../study/names.ts';
import type { ResultFeature } from '../../study/results/result.ts';
import type { AnalysisOf, Study } from '../../study/schema/study.ts';
import type { Track } from '../../study/schema/track.ts';
import { toPlace, toPosition } from '../map/extent.ts';
import { entryFeatures } from './features.ts';

/** All the ground within half a width of a route. It is drawn in metres, on the plane round the route's middle. */
export function corridorOf({ points }: Pick<Track, 'points'>, widthKm: number): Polygon {
  const centre = toPlace(points[Math.floor(points.length / 2)]);
  const route = points.map((point) => {
    const { distanceKm, azimuthDeg } = course(centre, toPlace(point));
    const [x, y] = [Math.sin, Math.cos].map((part) => Math.round(1000 * distanceKm * part(azimuthDeg * RAD_PER_DEG)));
    return { x, y };
  });
  const rings = inflatePaths([route], 500 * widthKm, JoinType.Round, EndType.Round)
    .sort((a, b) => Math.abs(area(b)) - Math.abs(area(a)))
    .map((ring) =>
      [...ring, ring[0]].map(({ x, y }) =>
        toPosition(destination(centre, Math.atan2(x, y) / RAD_PER_DEG, Math.hypot(x, y) / 1000)),
      ),
    );
  return { type: 'Polygon', coordinates: rings.map(unwrap) };
}

function missionOf(study: Study): string[] {
  const types = listTypes(study).filter(({ service }) => service === 'aeronautical');
  const grounded = [...study.stations, ...study.areas].filter(({ type }) => types.some(({ id }) => id === type));
  return [...grounded, ...study.tracks].map(({ id }) => id);
}

export function agreedFeatures({ study, seal, outlines }: OpenedSeal): ResultFeature[] {
  const request = findAnalysis(study, seal.analysis) as AnalysisOf<'agreement'>;
  const { sources = missionOf(study), corridorKm = DEFAULTS.agreement.corridorKm } = request;
  return [
    ...(study.borders ?? []).map(({ geometry }) => feature(geometry, { layer: 'border' })),
    ...outlines,
    ...study.tracks
      .filter(({ id }) => sources.includes(id))
      .map((track) => feature(corridorOf(track, corridorKm), { layer: 'corridor' })),
    ...entryFeatures({ ...study, tracks: [] }, sources),
  ];
}
