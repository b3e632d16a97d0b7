/** The terrain that a run needs. */
import { type LatLon, roughDistanceKm } from '../../../common/geo.ts';
import { onePerSquare } from '../../../common/geometry/places.ts';
import { edgePlaces, innerPlaces, type Shape, shapeOf, widthKm } from '../../../common/geometry/shape.ts';
import { clamp, maxOf } from '../../../common/numbers.ts';
import { seaHorizonKm } from '../../../radio/slant/horizon.ts';
import { regionBetween } from '../../../terrain/extent.ts';
import type { TerrainRegion } from '../../../terrain/types.ts';
import type { Context, Ground } from '../../context.ts';
import { ceilingM, platformsToPlace } from '../../coupling/scope.ts';
import type { StageOptions } from '../../scene/motion/stage.ts';
import { followedFlight } from '../../scene/motion/terrestrial.ts';
import { type DeploymentParty, isPlatform, type Parties, type Party } from '../../scene/parties.ts';
import { footprintOf, outlineOf, withTargets } from '../../scene/region.ts';
import { SKYLINE_KM } from '../../scene/skyline.ts';

/** A deployment's ground is loaded this far beyond a victim's horizon. Farther stations count by their bounds. */
const BEYOND_HORIZON_KM = 250;
const PAST_AIRCRAFT_HORIZON_KM = 50;
/** Against a satellite, a wider deployment stands on the worldwide relief, and no terrain hides it. */
export const WIDEST_ON_TERRAIN_KM = 1500;
const MARK_KM = 40;

const shapeOfParty = ({ id, entry, path }: DeploymentParty): Shape => shapeOf(id, entry.geometry, path);

/** Places all over a shape, and how far any of it may be from the nearest. */
function latticeOf(shape: Shape): { places: LatLon[]; spacingKm: number } {
  const { south, north, west, east } = shape.bounds;
  const spacingKm = clamp(Math.max(north - south, east - west) * 2, 0.5, 40);
  return {
    places: onePerSquare([...edgePlaces(shape, spacingKm / 2), ...innerPlaces(shape, spacingKm)], spacingKm / 2),
    spacingKm,
  };
}

function together(regions: TerrainRegion[]): TerrainRegion {
  return { points: regions.flatMap(({ points }) => points), radiusKm: maxOf(regions, ({ radiusKm }) => radiusKm, 0) };
}

export async function groundFor(
  parties: Parties,
  { victims, interferers }: { victims: Party[]; interferers: Party[] },
  model: StageOptions['model'],
  context: Context,
): Promise<{ ground: Ground } & Pick<StageOptions, 'placed' | 'loaded'>> {
  const { scene } = parties;
  const all = [...new Set([...victims, ...interferers])];
  const [ourVictims, ourInterferers] = [victims.filter(isPlatform), interferers.filter(isPlatform)];
  const meetsOthers = (others: Party[]): boolean => others.some((party) => !isPlatform(party));
  const meeting = platformsToPlace(scene, {
    victims: ourVictims,
    interferers: ourInterferers,
    aeronauticalOnly: false,
  });
  const direct = [
    ...meeting,
    ...(meetsOthers(interferers) ? ourVictims : []),
    ...(meetsOthers(victims) ? ourInterferers : []),
    ...all.flatMap((party) => (party.kind === 'satellite' ? parties.spacePartnersOf(party).filter(isPlatform) : [])),
  ];
  const followed = all
    .filter(isPlatform)
    .flatMap((platform) => scene.radiosOf(platform).flatMap((radio) => followedFlight(radio) ?? []));
  const located = withTargets(scene, [...direct, ...followed]);
  const placed = new Uint8Array(scene.platforms.length);
  for (const { index } of located) placed[index] = 1;

  // The paths over the ground all lie in the hull of these.
  const hull = meeting.flatMap(outlineOf);
  const spots = located.map(footprintOf);
  const loaded: StageOptions['loaded'] = {};
  const deployments = all.filter((party) => party.kind === 'deployment');
  const isTerrestrial = (party: Party): boolean => party.kind !== 'satellite';
  const marksOf = (party: Party): LatLon[] =>
    party.kind === 'deployment' ? latticeOf(shapeOfParty(party)).places : isPlatform(party) ? outlineOf(party) : [];
  let marginKm = 2;
  for (const party of deployments) {
    const shape = shapeOfParty(party);
    const isVictim = victims.includes(party);
    const others = [...(interferers.includes(party) ? victims : []), ...(isVictim ? interferers : [])].filter(
      (other) => other !== party,
    );
    const near = model === 'terrain' ? others.filter(isTerrestrial) : [];
    const { places, spacingKm } = latticeOf(shape);
    const isWhole =
      widthKm(shape) <= WIDEST_ON_TERRAIN_KM &&
      shape.bounds.east - shape.bounds.west < 90 &&
      (isVictim || near.length < others.length);
    const topM = maxOf(
      [party, ...near],
      (each) =>
        isPlatform(each)
          ? ceilingM(scene, each)
          : parties.radiosOf(each)[0].terminal.airborne
            ? Number(each.entry.ceilingM ?? each.entry.altitudeM ?? 3000)
            : 0,
      0,
    );
    const reachKm = Math.max(BEYOND_HORIZON_KM, seaHorizonKm(topM) + PAST_AIRCRAFT_HORIZON_KM);
    const marks = onePerSquare(near.flatMap(marksOf), MARK_KM);
    const within = isWhole
      ? places
      : places.filter((place) => marks.some((mark) => roughDistanceKm(place, mark) < reachKm + 2 * spacingKm));
    if (within.length === 0) continue;
    loaded[party.id] = isWhole ? { reachKm: Infinity } : { places: marks, reachKm };
    spots.push({ points: within, radiusKm: 2 * spacingKm });
    if (near.length === 0) continue;
    hull.push(...within, ...near.flatMap(marksOf));
    marginKm = Math.max(marginKm, spacingKm);
  }

  const region = together([...(hull.length > 0 ? [regionBetween(hull, marginKm)] : []), ...spots]);
  const ground = await context.ground(
    region,
    model === 'terrain' ? { ...region, radiusKm: region.radiusKm + SKYLINE_KM + 1 } : region,
  );
  if (model === 'free-space') ground.dependsOn(() => false);
  return { ground, placed, loaded };
}
