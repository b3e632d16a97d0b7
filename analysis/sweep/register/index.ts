import { course, type LatLon } from '../../../common/geo.ts';
import { frameAround, project } from '../../../common/geometry/frame.ts';
import { bySquare, onePerSquare } from '../../../common/geometry/places.ts';
import { maxOf } from '../../../common/numbers.ts';
import { climateOf } from '../../../study/defaults.ts';
import { type Context, inChunks } from '../../context.ts';
import type { Pairing } from '../../coupling/pairing.ts';
import { Reach } from '../../coupling/reach.ts';
import { affordMap } from '../../memory.ts';
import { Locator } from '../../scene/locator.ts';
import type { Platform } from '../../scene/platform.ts';
import { targetsOf } from '../../scene/radio.ts';
import { outlineOf, withTargets } from '../../scene/region.ts';
import type { Scene } from '../../scene/scene.ts';
import { fixedAt, type Whereabouts } from '../../scene/whereabouts.ts';
import { summitTest } from '../gaps.ts';
import { type Grid, nodeAt } from '../grid.ts';
import type { SumRequest } from '../sum/field.ts';
import { createPowerGrid, gridOf } from './power-grid.ts';
import { addStations } from './stations.ts';

/** Up to this many stations are each mapped as a zone, which is finer and far slower. */
const FEW_STATIONS = 2;
/** The radials of a station fall with the root of the number of stations, from what one alone would have to the least. */
const RADIALS = { alone: 4800, least: 120, preview: 36 };
const NODES = { final: 1.5e6, asked: 6e6, preview: 4e4 };
/** Among more stations than this, any gap in the fine terrain is taken to matter. */
const MOST_TESTED = 32;
const SQUARE_KM = 2;
const NEIGHBOURS_KM = 50;
const STATIONS_AN_ITEM = 8;

/** The stations to be summed together: those on the ground whose beams the terrain does not limit, if they are many. */
export function registerStations(scene: Scene, { interferers }: SumRequest): Platform[] {
  const stations = interferers.filter((platform) => {
    const [radio, ...others] = scene.radiosOf(platform);
    const { airborne, steering } = radio.terminal;
    const free =
      steering.pointing || targetsOf(radio).length > 0 || (!steering.aboveHorizon && steering.limits.length === 0);
    return platform.kind === 'station' && !airborne && others.length === 0 && free;
  });
  return stations.length > FEW_STATIONS ? stations : [];
}

/**
 * The summed I/N of many stations under each criterion. Each counts where it is over the criterion of its pairing, which
 * is its floor. The grids hold one floor, and the caller adds the others. `known` is told where each station stands.
 */
export async function registerField(
  request: SumRequest,
  stations: Platform[],
  {
    places,
    pairingOf,
    known,
  }: { places: LatLon[]; pairingOf(source: Platform): Pairing; known: Map<Platform, Whereabouts> },
  context: Context,
): Promise<Grid[]> {
  const { scene, study, preview } = context;
  const hubs = onePerSquare(stations.flatMap(outlineOf), SQUARE_KM);
  const located = onePerSquare(withTargets(scene, stations).flatMap(outlineOf), SQUARE_KM);
  const locator = new Locator(
    scene,
    await context.ground({ points: located, radiusKm: 2 * SQUARE_KM }),
    climateOf(study),
  );
  for (const station of stations) known.set(station, locator.whereabouts(station));
  const all = stations.map((station) => ({ site: locator.whereabouts(station).first[0], pairing: pairingOf(station) }));
  // Neighbours share the ground in the processor's cache, and stations on one channel the tables of P.528.
  const emitters = request.receiver.terminal.airborne
    ? all.sort((a, b) => a.pairing.cases[0].frequencyGHz - b.pairing.cases[0].frequencyGHz)
    : bySquare(
        all.map((emitter) => ({ ...emitter.site, emitter })),
        NEIGHBOURS_KM,
      )
        .flat()
        .map(({ emitter }) => emitter);
  const reachKm = maxOf(emitters, ({ site, pairing }) => new Reach(pairing, [site]).anywhereKm(), 1);

  const spanned = request.radiusKm === undefined ? hubs : places;
  const spanKm = request.radiusKm ?? reachKm + 2 * SQUARE_KM;
  const rough = frameAround(spanned, spanKm, 0.1);
  const nodes = preview ? NODES.preview : NODES[request.resolutionM === undefined ? 'final' : 'asked'];
  const finestM = request.resolutionM ?? 100;
  const cellKm = Math.max(finestM / 1000, 0.1 * Math.sqrt((rough.columns * rough.rows) / nodes));
  const frame = frameAround(spanned, spanKm, cellKm);

  const { centre } = frame;
  const radiusKm = spanKm + maxOf(spanned, (place) => course(centre, place).distanceKm, 0);
  const circle = radiusKm < 1.5 * reachKm ? { centre, radiusKm: radiusKm + cellKm } : undefined;
  const ground = await context.ground(
    circle
      ? { points: [centre], radiusKm: circle.radiusKm + 1 }
      : { points: hubs, radiusKm: reachKm + 2 * SQUARE_KM + cellKm },
  );
  const bytesPerNode = request.criteria.length * (14 + 12 * context.machine.workers);
  affordMap({ frame, bytesPerNode, radiusKm: spanKm }, ground, context);
  if (stations.length <= MOST_TESTED) {
    const concerns = (place: LatLon): boolean => nodeAt(frame, ...project(frame, place)) >= 0;
    const tests = emitters.map(({ site, pairing }) =>
      summitTest({ pairing, concerns }, { where: fixedAt(site), ground, radiusKm: reachKm }),
    );
    ground.dependsOn(...tests);
  }
  const wanted = Math.min(RADIALS.alone / Math.sqrt(stations.length), (2 * Math.PI * radiusKm) / cellKm);
  const radials = preview ? RADIALS.preview : Math.max(wanted, RADIALS.least);
  const sums = emitters[0].pairing.cases.map(({ criterionDb }) => createPowerGrid(frame, criterionDb));
  const shared = { frame, sums, circle, gapDeg: 360 / radials };
  await context.run(addStations, {
    stage: 'stage.path-loss',
    ground,
    shared,
    items: inChunks(emitters, Math.min(STATIONS_AN_ITEM, Math.ceil(emitters.length / 100))),
  });
  return sums.map((sum) => gridOf(sum, frame));
}
