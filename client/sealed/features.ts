import { feature, point } from '@turf/turf';
import type { ResultFeature } from '../../study/results/result.ts';
import type { Study } from '../../study/schema/study.ts';
import { toPosition } from '../map/extent.ts';
import { greatCircles, shortWay } from '../map/shapes.ts';
import { nameOf } from '../state/terminals.ts';

/** Some entries of a study that is not the open one. */
export function entryFeatures({ stations, areas, tracks }: Study, ids: string[]): ResultFeature[] {
  const wanted = ({ id }: { id: string }): boolean => ids.includes(id);
  return [
    ...areas.filter(wanted).map(({ id, geometry }) => feature(shortWay(geometry), { layer: 'area', id })),
    ...tracks.filter(wanted).map(({ id, points }) => feature(greatCircles(points), { layer: 'track', id })),
    ...stations
      .filter(wanted)
      .map((station) => point(toPosition(station), { layer: 'station', id: station.id, tag: nameOf(station) })),
  ];
}
