import { course, type LatLon } from '../../../common/geo.ts';
import { frameAround } from '../../../common/geometry/frame.ts';
import { clamp } from '../../../common/numbers.ts';
import { climateOf, climateWarnings } from '../../../study/defaults.ts';
import type { Context } from '../../context.ts';
import { airWarnings } from '../../coupling/air-path.ts';
import { modelsOf } from '../../kinds/assessment/caveats.ts';
import type { Party } from '../../kinds/assessment/parties.ts';
import type { Exposure } from '../../kinds/exposure/setup.ts';
import { casesOf } from '../../kinds/zone/setup.ts';
import { siteOf } from '../../scene/platform.ts';
import { onePerSquare } from '../../scene/shape.ts';
import { inChunks } from '../../task.ts';
import type { Grid } from '../grid.ts';
import { isDirectional } from '../ground/coupling.ts';
import { reachByGain } from './reach.ts';
import { createSum, gridOf } from './tally.ts';
import { addStations, airHeights } from './task.ts';

type GroundStation = Extract<Party, { kind: 'station' }>;

/** Up to this many stations are each mapped as a zone, which is finer and far slower. */
const FEW_STATIONS = 16;
/** The radials of all the stations together, and the least and the most that one has. */
const RADIALS = { all: 40_000, least: 120, most: 720, preview: 36 };
const NODES = { final: 1.5e6, asked: 6e6, preview: 4e4 };
const SQUARE_KM = 2;
const STATIONS_AN_ITEM = 8;

/** The stations to be summed together: those on the ground whose beams the terrain does not limit, if they are many. */
export function registerStations({ interferers, receiver }: Exposure): GroundStation[] {
  const stations = interferers.filter((party): party is GroundStation => {
    const { aboveHorizon, pointing, limits } = party.terminal.steering;
    const free = pointing !== undefined || (!aboveHorizon && limits.length === 0);
    return party.kind === 'station' && !party.terminal.airborne && free;
  });
  return stations.length > FEW_STATIONS && !isDirectional(receiver) ? stations : [];
}

/**
 * The summed I/N of many stations under each criterion. Each counts where it is over its floor, which is `allowanceDb`
 * under the criterion. The grids hold one floor, and the caller adds the others.
 */
export async function registerField(
  exposure: Exposure,
  stations: GroundStation[],
  { places, allowanceDb }: { places: LatLon[]; allowanceDb: number },
  context: Context,
): Promise<{ grids: Grid[]; models: string[]; warnings: string[] }> {
  const { request, receiver: other, altitudeM, criteria } = exposure;
  const { study, preview } = context;
  const aloft = other.airborne || altitudeM !== undefined;
  const listening = { other, climate: climateOf(study), aloft, altitudeM };
  const hubs = onePerSquare(
    stations.map(({ entry: { lat, lon } }) => ({ lat, lon })),
    SQUARE_KM,
  );
  const underfoot = await context.ground({ points: hubs, radiusKm: 2 * SQUARE_KM });
  // Stations on one channel share the tables of the models.
  const emitters = stations
    .map(({ entry, terminal: own, path }) => ({
      site: siteOf(underfoot, entry, own, path),
      own,
      cases: casesOf('transmit', own, other, { ...request, allowanceDb }),
    }))
    .sort((a, b) => a.cases[0].frequencyGHz - b.cases[0].frequencyGHz);
  const reachKm = emitters.reduce((mostKm, { site, own, cases }) => {
    const reachOf = reachByGain({ ...listening, own, cases }, airHeights(listening, site.antennaM));
    return Math.max(mostKm, reachOf(own.pattern.gainDbi));
  }, 1);

  const spanned = request.radiusKm === undefined ? hubs : places;
  const spanKm = request.radiusKm ?? reachKm + 2 * SQUARE_KM;
  const rough = frameAround(spanned, spanKm, 0.1);
  const nodes = preview ? NODES.preview : NODES[request.resolutionM === undefined ? 'final' : 'asked'];
  const finestM = request.resolutionM ?? 100;
  const cellKm = Math.max(finestM / 1000, 0.1 * Math.sqrt((rough.columns * rough.rows) / nodes));
  const frame = frameAround(spanned, spanKm, cellKm);

  const { centre } = frame;
  const radiusKm = spanKm + spanned.reduce((mostKm, place) => Math.max(mostKm, course(centre, place).distanceKm), 0);
  const circle = radiusKm < 1.5 * reachKm ? { centre, radiusKm: radiusKm + cellKm } : undefined;
  const ground = await context.ground(
    circle
      ? { points: [centre], radiusKm: circle.radiusKm + 1 }
      : { points: hubs, radiusKm: reachKm + 2 * SQUARE_KM + cellKm },
  );
  const wanted = Math.min(RADIALS.all / stations.length, (2 * Math.PI * radiusKm) / cellKm);
  const radials = preview ? RADIALS.preview : clamp(wanted, RADIALS.least, RADIALS.most);
  const sums = criteria.map(({ inrDb }) => createSum(frame, inrDb - allowanceDb));
  const shared = { ...listening, frame, sums, circle, gapDeg: 360 / radials };
  await context.run(addStations, { stage: 'Path loss', ground, shared, items: inChunks(emitters, STATIONS_AN_ITEM) });
  return {
    grids: sums.map((sum) => gridOf(sum, frame)),
    models: modelsOf([other, ...stations.map((party) => party.terminal)], aloft),
    warnings: [
      ...(aloft ? criteria.flatMap(({ timePercent }) => airWarnings(timePercent)) : []),
      ...climateWarnings(study),
    ],
  };
}
