/** The terrain that a run needs. */
import { type Bounds, type LatLon, roughDistanceKm } from '../../../common/geo.ts';
import { boxAround, onePerSquare } from '../../../common/geometry/places.ts';
import { edgePlaces, innerPlaces, type Shape, shapeOf, widthKm } from '../../../common/geometry/shape.ts';
import { thinned } from '../../../common/lists.ts';
import { clamp, maxOf } from '../../../common/numbers.ts';
import { seaHorizonKm } from '../../../radio/slant/horizon.ts';
import { deploymentDefaults } from '../../../study/deployment.ts';
import { crosses, regionBetween } from '../../../terrain/extent.ts';
import { overlap } from '../../../terrain/region.ts';
import type { TerrainRegion } from '../../../terrain/types.ts';
import type { Context, Ground } from '../../context.ts';
import { ceilingM, platformsToPlace } from '../../coupling/scope.ts';
import type { SharingOptions } from '../../scene/motion/sharing-scene.ts';
import { followedFlight } from '../../scene/motion/terrestrial.ts';
import {
  type DeploymentParticipant,
  isPlatform,
  type Participant,
  type Participants,
} from '../../scene/participants.ts';
import type { Platform } from '../../scene/platform.ts';
import { footprintOf, outlineOf, withTargets } from '../../scene/region.ts';
import { SKYLINE_KM } from '../../scene/skyline.ts';

/** A deployment's ground is loaded this far from a victim, or from an aircraft this far past its horizon. */
const REACH_KM = { ground: 250, pastHorizon: 50 };
/** Against a satellite, a wider deployment stands on the worldwide relief, and no terrain hides it. */
const WIDEST_ON_TERRAIN_KM = 1500;
const MARK_KM = 40;
/** So many places at each end stand for all the paths, in the test of a gap in the terrain. */
const PATH_ENDS = 60;

interface Sides {
  victims: Participant[];
  interferers: Participant[];
}

const shapeOfParticipant = ({ id, entry, path }: DeploymentParticipant): Shape => shapeOf(id, entry.geometry, path);

/** Places all over a shape. None of it is farther from the nearest than the radius. */
function latticeOf(shape: Shape): TerrainRegion {
  const { south, north, west, east } = shape.bounds;
  const radiusKm = clamp(Math.max(north - south, east - west) * 2, 0.5, 40);
  const places = [...edgePlaces(shape, radiusKm / 4), ...innerPlaces(shape, radiusKm / 2)];
  return { points: onePerSquare(places, radiusKm / 3), radiusKm };
}

function marksOf(participant: Participant): LatLon[] {
  if (participant.kind === 'deployment') return latticeOf(shapeOfParticipant(participant)).points;
  return isPlatform(participant) ? outlineOf(participant) : [];
}

function topM(participants: Participants, participant: Participant): number {
  if (isPlatform(participant)) return ceilingM(participants.scene, participant);
  if (participant.kind === 'satellite' || !participants.radiosOf(participant)[0].terminal.airborne) return 0;
  const { ceilingM: highestM, altitudeM } = participant.entry;
  return highestM ?? altitudeM ?? deploymentDefaults(participants.scene.inventory, participant.entry).altitudeM ?? 0;
}

/** Those that meet each other over the ground, and all whose own ground is needed. */
function platformsOf(
  participants: Participants,
  { victims, interferers }: Sides,
): Record<'meeting' | 'located', Platform[]> {
  const { scene } = participants;
  const all = [...new Set([...victims, ...interferers])];
  const scope = { victims: victims.filter(isPlatform), interferers: interferers.filter(isPlatform) };
  const meeting = platformsToPlace(scene, { ...scope, aeronauticalOnly: false });
  const others = [
    ...(interferers.every(isPlatform) ? [] : scope.victims),
    ...(victims.every(isPlatform) ? [] : scope.interferers),
    ...all.flatMap((participant) =>
      participant.kind === 'satellite' ? participants.spacePartnersOf(participant).filter(isPlatform) : [],
    ),
    ...all.filter(isPlatform).flatMap((one) => scene.radiosOf(one).flatMap((radio) => followedFlight(radio) ?? [])),
  ];
  const hasPaths = scope.victims.length > 0 && scope.interferers.length > 0;
  return { meeting: hasPaths ? meeting : [], located: withTargets(scene, [...meeting, ...others]) };
}

/** The part of a deployment that stands on loaded ground, and the places to which it has paths over that. */
function groundOf(
  participants: Participants,
  participant: DeploymentParticipant,
  { victims, interferers }: Sides,
  overTerrain: boolean,
): { loaded: SharingOptions['loaded'][string]; region: TerrainRegion; ends: LatLon[] } {
  const shape = shapeOfParticipant(participant);
  const isVictim = victims.includes(participant);
  const others = [...(interferers.includes(participant) ? victims : []), ...(isVictim ? interferers : [])].filter(
    (other) => other !== participant,
  );
  const near = overTerrain ? others.filter(({ kind }) => kind !== 'satellite') : [];
  const ends = near.flatMap(marksOf);
  const lattice = latticeOf(shape);
  const isNarrow = widthKm(shape) <= WIDEST_ON_TERRAIN_KM && shape.bounds.east - shape.bounds.west < 90;
  if (isNarrow && (isVictim || near.length < others.length))
    return { loaded: { reachKm: Infinity }, region: lattice, ends };

  const highestM = maxOf([participant, ...near], (each) => topM(participants, each));
  const reachKm = Math.max(REACH_KM.ground, seaHorizonKm(highestM) + REACH_KM.pastHorizon);
  const places = onePerSquare(ends, MARK_KM);
  const points = lattice.points.filter((point) =>
    places.some((place) => roughDistanceKm(point, place) < reachKm + 2 * lattice.radiusKm),
  );
  return { loaded: { places, reachKm }, region: { ...lattice, points }, ends: points.length > 0 ? ends : [] };
}

/** A gap in the terrain matters under a station, and under a path between two of them. */
function gapTests(
  spots: TerrainRegion[],
  { victims, interferers }: Sides,
  overTerrain: boolean,
): ((gap: Bounds) => boolean)[] {
  const [from, to] = [interferers, victims].map((side) => (overTerrain ? side.flatMap(marksOf) : []));
  const isFew = from.length * to.length <= PATH_ENDS ** 2;
  const [starts, ends] = [from, to].map((places) => (isFew ? places : thinned(places, PATH_ENDS)));
  return [
    (gap) => spots.some(({ points }) => points.some((point) => overlap(gap, boxAround(point, 0.5)))),
    (gap) => starts.some((start) => ends.some((end) => crosses(start, end, gap))),
  ];
}

export async function groundFor(
  participants: Participants,
  sides: Sides,
  model: SharingOptions['model'],
  context: Context,
): Promise<{ ground: Ground } & Pick<SharingOptions, 'placed' | 'loaded'>> {
  const overTerrain = model === 'terrain';
  const { meeting, located } = platformsOf(participants, sides);
  const placed = new Uint8Array(participants.scene.platforms.length);
  for (const { index } of located) placed[index] = 1;
  const deployments = [...new Set([...sides.victims, ...sides.interferers])]
    .filter((participant) => participant.kind === 'deployment')
    .map((participant) => ({ id: participant.id, ...groundOf(participants, participant, sides, overTerrain) }));

  const spots = [...located.map(footprintOf), ...deployments.map(({ region }) => region)];
  // The paths over the ground all lie in the hull of these.
  const hull = [
    ...meeting.flatMap(outlineOf),
    ...deployments.flatMap(({ region, ends }) => (ends.length > 0 ? [...region.points, ...ends] : [])),
  ];
  const marginKm = maxOf(spots, ({ radiusKm }) => radiusKm, 0);
  const between = hull.length > 0 ? regionBetween(hull, marginKm) : { points: [], radiusKm: marginKm };
  const region = { ...between, points: [between, ...spots].flatMap(({ points }) => points) };
  const ground = await context.ground(
    region,
    overTerrain ? { ...region, radiusKm: region.radiusKm + SKYLINE_KM + 1 } : region,
  );
  ground.dependsOn(...gapTests(spots, sides, overTerrain));
  return { ground, placed, loaded: Object.fromEntries(deployments.map(({ id, loaded }) => [id, loaded])) };
}
