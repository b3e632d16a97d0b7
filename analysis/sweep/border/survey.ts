import { InputError } from '../../../common/errors.ts';
import { course, densify, type LatLon } from '../../../common/geo.ts';
import { leastLossDb } from '../../../radio/p452/bound.ts';
import { seaHorizonKm } from '../../../radio/slant/horizon.ts';
import { LIMITS } from '../../../study/schema/fields.ts';
import type { Study } from '../../../study/schema/study.ts';
import type { GroundPoint } from '../../../terrain/types.ts';
import type { Context, Ground } from '../../context.ts';
import { outlineOf, type Positions, positionsOf, serversOf } from '../../kinds/trigger/positions.ts';
import { homeTerritory, type Territory, territoryByCode } from '../../scene/borders.ts';
import { analysisPath, type Source } from '../../scene/platform.ts';
import { regionBetween } from '../../scene/region.ts';
import { type TriggerLine, triggerLines } from '../../scene/trigger-lines.ts';
import { type Emission, setUpTrigger, type TriggerRequest } from './setup.ts';

export interface LinePoint extends GroundPoint {
  /** Along the line's parts, one after the other. */
  alongKm: number;
  part: number;
}

/** A source on its terrain. */
export interface Placed {
  source: Source;
  emission: Emission;
  ground: Ground;
  positions: Positions;
}

export interface Survey extends Placed {
  home: Territory | undefined;
  radiusKm: number;
  /** How far the trigger could be exceeded, as far as that is known. */
  reachKm: number;
  lines: (TriggerLine & { points: LinePoint[] })[];
}

/** Free space has no horizon, and so no reach of its own. */
const FREE_SPACE_KM = 500;
/** A summit this high is the last ground to see an aircraft, near enough. */
const SUMMIT_M = 5000;
/** Past the nearest border, this much more of it is followed however low the level. */
const BEYOND_NEAREST_KM = 30;
/** An aircraft's lines are long and far, so their points may lie this share of their range apart. */
const SPACING_A_RANGE = 1 / 300;
const WIDEST_SPACING_KM = 0.5;
const MOST_POINTS_A_LINE = 30_000;
/** An outline's places lie this far inside what it outlines, at most. */
const OUTLINE_MARGIN_KM = 2;

function ceilingM(source: Source, { terminal, airborne }: Emission): number {
  if (!airborne) return SUMMIT_M;
  if (source.kind === 'area') return source.entry.ceilingM ?? 0;
  if (source.kind === 'station') return source.entry.altitudeM ?? terminal.heightM + SUMMIT_M;
  const topM = source.entry.points.reduce((mostM, point) => Math.max(mostM, point[2]), 0);
  return topM + (source.entry.above === 'ground' ? SUMMIT_M : 0);
}

function reachOf(source: Source, emission: Emission): number {
  const { trigger, terminal, frequencyGHz, climate, offsetDb, airborne, probe } = emission;
  if (trigger.model !== 'terrain') return FREE_SPACE_KM;
  if (airborne || probe.airborne) {
    const topsM = [ceilingM(source, emission), Math.max(SUMMIT_M, probe.heightM)].map((m) =>
      Math.min(m, LIMITS.altitudeM),
    );
    return Math.ceil(seaHorizonKm(topsM[0]) + seaHorizonKm(topsM[1]));
  }
  const { gainDbi } = terminal.pattern;
  const which = { frequencyGHz, timePercent: trigger.timePercent };
  const exceedsAt = (km: number): boolean =>
    offsetDb + gainDbi - leastLossDb(which, climate, km, gainDbi) > trigger.levelDbwM2;
  let km = 5;
  while (km < LIMITS.radiusKm && exceedsAt(km)) km += 5;
  return km;
}

function checkCodes(study: Study, request: TriggerRequest): void {
  const unknown = request.administrations?.find((code) => !territoryByCode(study, code));
  if (unknown === undefined) return;
  throw new InputError(
    `"${unknown}" is not a known administration. Give an ISO 3166 alpha-3 code such as "SVK", or the id of one of the study's borders.`,
    analysisPath(study, request, 'administrations'),
  );
}

/** Loads the ground between a source and some places, and finds where the source may be. */
export async function placeSource(request: TriggerRequest, places: LatLon[], context: Context): Promise<Placed> {
  const { study } = context;
  const { source, emission } = setUpTrigger(study, request);
  const outline = outlineOf(source);
  const { aboveHorizon, pointing } = emission.terminal.steering;
  const lookouts =
    aboveHorizon && !pointing && !emission.airborne && emission.trigger.model === 'terrain' ? outline : [];
  const servers = serversOf(study, source).map((server) => server.entry);
  const marginKm = source.kind === 'station' ? 0 : OUTLINE_MARGIN_KM;
  const ground = await context.ground(regionBetween([...outline, ...servers, ...places], lookouts, marginKm));
  return { source, emission, ground, positions: positionsOf(study, source, emission, ground) };
}

function pointsOn({ parts }: TriggerLine, ground: Ground, stepKm: number): LinePoint[] {
  const lengthsKm = parts.map((part) => part.map((place, i) => (i > 0 ? course(part[i - 1], place).distanceKm : 0)));
  const spacingKm = Math.max(stepKm, lengthsKm.flat().reduce((sum, km) => sum + km, 0) / MOST_POINTS_A_LINE);
  const points: LinePoint[] = [];
  let alongKm = 0;
  const add = ({ lat, lon }: LatLon, part: number): void => {
    points.push({ lat, lon, groundM: ground.heightM(lat, lon), alongKm, part });
  };
  for (const [part, vertices] of parts.entries()) {
    add(vertices[0], part);
    for (let i = 1; i < vertices.length; i++) {
      const pieces = densify([vertices[i - 1], vertices[i]], spacingKm).slice(1);
      for (const place of pieces) {
        alongKm += lengthsKm[part][i] / pieces.length;
        add(place, part);
      }
    }
  }
  return points;
}

/** The trigger's lines within reach of its source, as points at the terrain's own step. */
export async function survey(request: TriggerRequest, context: Context): Promise<Survey> {
  const { study } = context;
  const { source, emission } = setUpTrigger(study, request);
  checkCodes(study, request);
  const places = outlineOf(source);
  const { insideKm } = emission.trigger;
  const home = homeTerritory(study, places[0]);
  const query = { places, insideKm, home, codes: request.administrations };
  const reachKm = reachOf(source, emission);

  let radiusKm = request.radiusKm ?? reachKm;
  if (request.radiusKm === undefined) {
    // A margin is of use even where it is wide: reach the nearest neighbour, or each one that is named.
    const bordersAtKm = (km: number): number[] =>
      triggerLines(study, { ...query, radiusKm: km, insideKm: 0 }).map((line) => line.nearestKm);
    let distancesKm = bordersAtKm(reachKm);
    if (distancesKm.length < (query.codes?.length ?? 1) && reachKm < FREE_SPACE_KM)
      distancesKm = bordersAtKm(FREE_SPACE_KM);
    const neededKm = distancesKm.length === 0 ? 0 : (query.codes ? Math.max : Math.min)(...distancesKm);
    if (distancesKm.length > 0) radiusKm = Math.max(reachKm, Math.ceil(neededKm + insideKm + BEYOND_NEAREST_KM));
  }
  const lines = triggerLines(study, { ...query, radiusKm });
  const vertices = lines.flatMap((line) => line.parts.flat());
  const placed = await placeSource(request, vertices, context);
  const stepKm = placed.ground.stepM(places[0]) / 1000;
  const spacingKm = context.preview ? Math.max(stepKm, radiusKm / 200) : stepKm;
  const sampled = lines.map((line) => {
    const farKm = emission.airborne ? Math.min(line.nearestKm * SPACING_A_RANGE, WIDEST_SPACING_KM) : 0;
    return { ...line, points: pointsOn(line, placed.ground, Math.max(spacingKm, farKm)) };
  });
  return { ...placed, home, radiusKm, reachKm, lines: sampled };
}
