/** Which member of a constellation is at the other end of each cross-link. These rules are ours. */
import { cached } from '../../common/cached.ts';
import { EQUATORIAL_RADIUS_KM } from '../../common/earth.ts';
import type { Vector } from '../../common/ellipsoid.ts';
import { DEG_PER_RAD, leastBy, wrap180, wrap360 } from '../../common/numbers.ts';
import { angleDeg, cross, dot, LINK_CLEARANCE_KM, lengthOf, unit } from './frames.ts';
import type { Orbit } from './orbit.ts';

export const CROSS_LINKS = ['fore', 'aft', 'east', 'west'] as const;
export type CrossLink = (typeof CROSS_LINKS)[number];
export type Neighbours = Partial<Record<CrossLink, number>>;

/** Among element sets, the neighbours are chosen again at each whole multiple of this. */
export const CHOSEN_FOR_MS = 86_400_000;
/** Members fly together if their periods and planes agree to within these. One nearer than `slotDeg` is a spare. */
const FORMATION = { periodShare: 0.001, planeDeg: 1, slotDeg: 1, fewest: 3 };

/** Planes that run against each other have no link between them. */
function patternNeighbours(pattern: NonNullable<Orbit['pattern']>, member: number): Neighbours {
  const { planes, perPlane, closed } = pattern;
  const [plane, slot] = [Math.floor(member / perPlane), member % perPlane];
  const along = (by: number): number | undefined =>
    perPlane >= FORMATION.fewest ? plane * perPlane + ((slot + perPlane + by) % perPlane) : undefined;
  const across = (next: number): number | undefined =>
    closed || (next >= 0 && next < planes) ? ((next + planes) % planes) * perPlane + slot : undefined;
  return { fore: along(1), aft: along(-1), east: across(plane + 1), west: across(plane - 1) };
}

interface Flying {
  member: number;
  periodS: number;
  normal: Vector;
  inclinationDeg: number;
  nodeDeg: number;
  /** From the ascending node. */
  phaseDeg: number;
  /** At the Earth's centre: a link across a wider angle does not clear the Earth. */
  reachDeg: number;
}

function flyingAt({ sets }: Orbit, timeMs: number): Flying[] {
  return (sets?.periodsS ?? []).flatMap((periodS, member) => {
    const state = sets?.stateAt(timeMs, member);
    if (!state) return [];
    const { positionKm } = state;
    const normal = unit(cross(positionKm, state.velocityKmS));
    const nodeRad = Math.atan2(normal[0], -normal[1]);
    const node: Vector = [Math.cos(nodeRad), Math.sin(nodeRad), 0];
    const lowShare = Math.min((EQUATORIAL_RADIUS_KM + LINK_CLEARANCE_KM) / lengthOf(positionKm), 1);
    return {
      member,
      periodS,
      normal,
      inclinationDeg: Math.acos(normal[2]) * DEG_PER_RAD,
      nodeDeg: nodeRad * DEG_PER_RAD,
      phaseDeg: Math.atan2(dot(positionKm, cross(normal, node)), dot(positionKm, node)) * DEG_PER_RAD,
      reachDeg: 2 * Math.acos(lowShare) * DEG_PER_RAD,
    };
  });
}

const keepsPace = (one: Flying, other: Flying): boolean =>
  Math.abs(one.periodS / other.periodS - 1) < FORMATION.periodShare &&
  Math.abs(one.inclinationDeg - other.inclinationDeg) < FORMATION.planeDeg;

function planesOf(all: Flying[]): Flying[][] {
  const planes: Flying[][] = [];
  for (const one of all) {
    const own = planes.find(
      ([first]) => keepsPace(one, first) && angleDeg(one.normal, first.normal) < FORMATION.planeDeg,
    );
    if (own) own.push(one);
    else planes.push([one]);
  }
  return planes.filter(({ length }) => length >= FORMATION.fewest);
}

function nearest<Item>(items: Item[], apartDeg: (item: Item) => number, reachDeg: number): Item | undefined {
  const near = items.filter((item) => apartDeg(item) > FORMATION.slotDeg && apartDeg(item) < reachDeg);
  return near.length > 0 ? leastBy(near, apartDeg) : undefined;
}

function formationAt(orbit: Orbit, timeMs: number): Map<number, Neighbours> {
  const planes = planesOf(flyingAt(orbit, timeMs));
  const found = new Map<number, Neighbours>();
  for (const plane of planes) {
    const [first] = plane;
    const alike = planes.filter((other) => other !== plane && keepsPace(first, other[0]));
    // Planes more than a right angle apart run against each other.
    const [east, west] = [1, -1].map((way) =>
      nearest(alike, ([other]) => wrap360(way * (other.nodeDeg - first.nodeDeg)), 90),
    );
    for (const { member, phaseDeg, normal, reachDeg } of plane) {
      const along = (way: number): number | undefined =>
        nearest(plane, (other) => wrap360(way * (other.phaseDeg - phaseDeg)), reachDeg)?.member;
      const across = (next: Flying[] | undefined): number | undefined => {
        const apartDeg = (other: Flying): number =>
          Math.hypot(angleDeg(normal, other.normal), wrap180(other.phaseDeg - phaseDeg));
        return nearest(next ?? [], apartDeg, reachDeg)?.member;
      };
      found.set(member, { fore: along(1), aft: along(-1), east: across(east), west: across(west) });
    }
  }
  return found;
}

const formations = new WeakMap<Orbit, ReturnType<typeof cached<Map<number, Neighbours>>>>();

/** Element sets do not say who links to whom, so each member that flies in formation takes those nearest to it. */
export function neighboursAt(orbit: Orbit, member: number, timeMs: number): Neighbours {
  if (orbit.pattern) return patternNeighbours(orbit.pattern, member);
  const days = formations.get(orbit) ?? cached<Map<number, Neighbours>>(400);
  formations.set(orbit, days);
  const day = Math.floor(timeMs / CHOSEN_FOR_MS);
  return days(String(day), () => formationAt(orbit, (day + 0.5) * CHOSEN_FOR_MS)).get(member) ?? {};
}
