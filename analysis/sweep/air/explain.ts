import { course, type LatLon } from '../../../common/geo.ts';
import { round, wrap180 } from '../../../common/numbers.ts';
import type { Explanation } from '../../../study/results/explanation.ts';
import type { Fact } from '../../../study/results/result.ts';
import type { Terrain } from '../../../terrain/types.ts';
import type { Context } from '../../context.ts';
import { type AirPath, airPath } from '../../coupling/air-path.ts';
import { type Budget, type BudgetExtras, excessOf, explainBudget } from '../../kinds/zone/budget.ts';
import type { ZoneSetup } from '../../kinds/zone/setup.ts';
import type { Position } from '../../scene/position.ts';
import { onePerSquare } from '../../scene/shape.ts';
import { notesOn } from './notes.ts';
import { HIGHEST_GROUND_M, Reach } from './reach.ts';
import { lowestLatitudeDeg, otherAntennaM, type Scenario, scenarioOf } from './scenario.ts';
import { whereabouts } from './source.ts';
import { WorstSearch } from './worst.ts';

const HUB_SPACING_KM = 10;
/** For a place beyond the reach, positions up to this many times as far as the nearest are searched. */
const BEYOND_NEAREST = 1.2;

interface Worked {
  position: Position;
  path: AirPath;
  budget: Budget;
}

export async function explain(setup: ZoneSetup, places: LatLon[], context: Context): Promise<Explanation[]> {
  const scenario = scenarioOf(setup);
  const source = await whereabouts(setup, scenario, context);
  const { positions } = source;
  const hubs = onePerSquare(positions, HUB_SPACING_KM).map(({ lat, lon }) => ({ lat, lon }));
  const latitudeDeg = lowestLatitudeDeg([...hubs, ...places]);
  const reachKm = new Reach(scenario, positions, latitudeDeg).overGroundKm(HIGHEST_GROUND_M);
  const rangesKm = places.map((place) => searchRangeKm(hubs, place, reachKm));
  // Every point of a path lies within half its length of one end.
  const radiusKm = rangesKm.reduce((most, rangeKm) => Math.max(most, rangeKm), 0) / 2 + 3 * HUB_SPACING_KM;
  const ground = await context.ground({ points: [...hubs, ...onePerSquare(places, HUB_SPACING_KM)], radiusKm });
  const search = new WorstSearch(scenario, ground, positions, latitudeDeg);
  const warnings = [...source.warnings, ...notesOn(scenario, positions, context.study).warnings];

  return places.map((place, index) => {
    context.signal.throwIfAborted();
    const groundM = ground.heightM(place.lat, place.lon);
    const antennaM = otherAntennaM(scenario, groundM);
    const station = { ...place, antennaM, aboveGroundM: antennaM - groundM, slackKm: 0, slackM: 0, aims: [] };
    const worked = search
      .find(station, source.towards(station), rangesKm[index])
      .map((finalists, i) =>
        worstOf(finalists.map((position) => workOut(scenario, ground, search, i, position, station))),
      );
    const { position, path } = worstOf(worked);
    const lifted = scenario.otherAltitudeM !== undefined && antennaM > scenario.otherAltitudeM;
    const note = `The ground here is above ${scenario.otherAltitudeM} m, so the other station was lifted to it.`;
    return explainBudget(
      setup,
      place,
      worked.map(({ budget }) => budget),
      { path: path.view(), position: positionOf(position), warnings: lifted ? [...warnings, note] : warnings },
    );
  });
}

/** How far from a place the source is searched: all of it that can exceed a criterion there, and at least its nearest part. */
function searchRangeKm(hubs: LatLon[], place: LatLon, reachKm: number): number {
  const distancesKm = hubs.map((hub) => course(hub, place).distanceKm);
  const nearestKm = distancesKm.reduce((a, b) => Math.min(a, b));
  const farthestKm = distancesKm.reduce((a, b) => Math.max(a, b));
  return Math.min(farthestKm, Math.max(reachKm, BEYOND_NEAREST * nearestKm)) + 2 * HUB_SPACING_KM;
}

function worstOf(worked: Worked[]): Worked {
  return worked.reduce((best, next) => (excessOf(next.budget) > excessOf(best.budget) ? next : best));
}

/** One case between one position and the station, with the plain forms of the models. */
function workOut(
  scenario: Scenario,
  terrain: Terrain,
  search: WorstSearch,
  caseIndex: number,
  position: Position,
  station: Position,
): Worked {
  const zoneCase = scenario.cases[caseIndex];
  const from = { ...position, airborne: scenario.ownAirborne };
  const path = airPath(terrain, from, { ...station, airborne: scenario.otherAirborne }, scenario.conditions[caseIndex]);
  const { ownDbi, otherDbi, clutterDb } = search.terms(caseIndex, position, path.fromDirection, path.toDirection);
  const [txGainDbi, rxGainDbi] = zoneCase.direction === 'transmit' ? [ownDbi, otherDbi] : [otherDbi, ownDbi];
  const { lossDb, input, facts } = path;
  const budget: Budget = {
    zoneCase,
    txGainDbi,
    rxGainDbi,
    lossDb,
    clutterLossDb: clutterDb,
    model: 'p528',
    input,
    facts,
  };
  return { position, path, budget };
}

function positionOf({ lat, lon, antennaM, alongKm }: Position): BudgetExtras['position'] {
  const facts: Fact[] = [
    { label: 'Latitude', value: round(lat, 5), unit: '°' },
    { label: 'Longitude', value: round(wrap180(lon), 5), unit: '°' },
    { label: 'Above sea level', value: round(antennaM, 0), unit: 'm' },
  ];
  if (alongKm !== undefined) facts.push({ label: 'Along the track', value: round(alongKm, 2), unit: 'km' });
  return { facts, record: { source: { lat, lon: wrap180(lon), altitudeM: antennaM, alongKm } } };
}
