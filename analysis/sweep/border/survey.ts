import { InputError } from '../../../common/errors.ts';
import { type Bounds, course, densify, type LatLon } from '../../../common/geo.ts';
import { comesWithin } from '../../../common/geometry/places.ts';
import { sumOf } from '../../../common/numbers.ts';
import type { Note } from '../../../messages/notes.ts';
import { concerning, note, onAnalysis, onStudy } from '../../../messages/notes.ts';
import { allOf, country, km, say } from '../../../messages/values.ts';
import type { Study } from '../../../study/schema/study.ts';
import { type Neighbour, neighboursOf, type TriggerLine } from '../../../terrain/neighbours.ts';
import { BORDER_NOTE, homeTerritory, type Territory, territoryByCode } from '../../../terrain/territories.ts';
import type { GroundPoint } from '../../../terrain/types.ts';
import type { Context, Ground } from '../../context.ts';
import { flies } from '../../coupling/pairing.ts';
import { Reach } from '../../coupling/reach.ts';
import { Locator } from '../../scene/locator.ts';
import { analysisPath } from '../../scene/platform.ts';
import { outlineOf, regionsAmong } from '../../scene/region.ts';
import type { Whereabouts } from '../../scene/whereabouts.ts';
import { reachOverReliefKm } from '../air/reach.ts';
import { whereaboutsOf } from '../field.ts';
import { setUpTrigger, type TriggerRequest, type TriggerSetup } from './setup.ts';

export interface LinePoint extends GroundPoint {
  /** Along the line's parts, one after the other. */
  alongKm: number;
  part: number;
}

/** A source on the terrain between it and some places. */
export interface Placed extends TriggerSetup {
  ground: Ground;
  where: Whereabouts;
}

export type SampledLine = TriggerLine & { points: LinePoint[] };

export interface BorderSurvey extends Placed {
  home: Territory | undefined;
  radiusKm: number;
  /** How far the trigger could be exceeded, as far as that is known. */
  reachKm: number;
  neighbours: Neighbour[];
  lines: SampledLine[];
}

/** Free space has no horizon, and so no reach of its own. */
const FREE_SPACE_KM = 500;

/** Past the nearest border, this much more of it is followed however low the level. */
const BEYOND_NEAREST_KM = 30;
/** An aircraft's lines are long and far, so their points may lie this share of their range apart. */
const SPACING_A_RANGE = 1 / 300;
const WIDEST_SPACING_KM = 0.5;
const MOST_POINTS_A_LINE = 30_000;

async function reachOf({ trigger, source, pairing }: TriggerSetup, context: Context): Promise<number> {
  if (trigger.model !== 'terrain') return FREE_SPACE_KM;
  if (!flies(pairing)) return Math.max(5, Math.ceil(new Reach(pairing).km()));
  const { positions } = await whereaboutsOf(source, context);
  return reachOverReliefKm(new Reach(pairing, positions), positions);
}

function checkCodes(study: Study, request: TriggerRequest): void {
  const unknown = request.administrations?.find((code) => !territoryByCode(study, code));
  if (unknown === undefined) return;
  throw new InputError(
    say('trigger.unknown-administration', { code: unknown }),
    analysisPath(study, request, 'administrations'),
  );
}

/** Loads the ground between a source and some places, and finds where the source may be. */
export async function placeSource(
  setup: TriggerSetup,
  places: LatLon[],
  context: Context,
  where?: Whereabouts,
): Promise<Placed> {
  const [region, withHorizons] = regionsAmong(context.scene, [setup.source], places);
  const ground = await context.ground(region, setup.trigger.model === 'terrain' ? withHorizons : undefined);
  where ??= new Locator(context.scene, ground, setup.pairing.climate).whereabouts(setup.source);
  return { ...setup, ground, where };
}

function pointsOn({ parts }: TriggerLine, ground: Ground, stepKm: number): LinePoint[] {
  const lengthsKm = parts.map((part) => part.map((place, i) => (i > 0 ? course(part[i - 1], place).distanceKm : 0)));
  const spacingKm = Math.max(stepKm, sumOf(lengthsKm.flat(), (km) => km) / MOST_POINTS_A_LINE);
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
export async function surveyBorders(request: TriggerRequest, context: Context): Promise<BorderSurvey> {
  const { study } = context;
  const setup = setUpTrigger(context, request);
  checkCodes(study, request);
  const places = outlineOf(setup.source);
  const { insideKm } = setup.trigger;
  const home = homeTerritory(study, places[0]);
  const query = { places, insideKm, home, codes: request.administrations };
  const reachKm = await reachOf(setup, context);

  let radiusKm = request.radiusKm ?? reachKm;
  if (request.radiusKm === undefined) {
    // A margin is of use even where it is wide: reach the nearest neighbour, or each one that is named.
    const bordersAtKm = (km: number): number[] =>
      neighboursOf(study, { ...query, radiusKm: km, insideKm: 0 }).map(({ lines }) => lines[0]?.nearestKm ?? 0);
    let distancesKm = bordersAtKm(reachKm);
    if (distancesKm.length < (query.codes?.length ?? 1) && reachKm < FREE_SPACE_KM)
      distancesKm = bordersAtKm(FREE_SPACE_KM);
    const neededKm = distancesKm.length === 0 ? 0 : (query.codes ? Math.max : Math.min)(...distancesKm);
    if (distancesKm.length > 0) radiusKm = Math.max(reachKm, Math.ceil(neededKm + insideKm + BEYOND_NEAREST_KM));
  }
  const neighbours = neighboursOf(study, { ...query, radiusKm });
  const lines = neighbours.flatMap((neighbour) => neighbour.lines);
  const vertices = lines.flatMap((line) => line.parts.flat());
  const placed = await placeSource(setup, vertices, context);
  const stepKm = placed.ground.stepM(places[0]) / 1000;
  const spacingKm = context.preview ? Math.max(stepKm, radiusKm / 200) : stepKm;
  const sampled = lines.map((line) => {
    const farKm = setup.pairing.own.airborne ? Math.min(line.nearestKm * SPACING_A_RANGE, WIDEST_SPACING_KM) : 0;
    return { ...line, points: pointsOn(line, placed.ground, Math.max(spacingKm, farKm)) };
  });
  const survey = { ...placed, home, radiusKm, reachKm, neighbours, lines: sampled };
  placed.ground.dependsOn((gap) => isInRange(survey, gap));
  return survey;
}

/** The radius, if it leaves out ground where the trigger could be exceeded. */
export function cutOffAtKm({ radiusKm, reachKm }: BorderSurvey): number | undefined {
  return radiusKm < reachKm ? radiusKm : undefined;
}

/** Whether a gap in the fine terrain may lie under a path that is checked. From a station, all are within the radius. */
export function isInRange({ where, radiusKm }: BorderSurvey, gap: Bounds): boolean {
  return where.kind !== 'fixed' || comesWithin(gap, where.first[0], radiusKm);
}

/** What a result must say of the ground that was checked. */
export function borderNotes(survey: BorderSurvey): Note[] {
  const { request, trigger, neighbours, home, radiusKm } = survey;
  const { insideKm, model } = trigger;
  const radius = km(radiusKm);
  const notes: Note[] = [];
  const add = (noted: Note, field: string): number => notes.push(concerning(noted, onAnalysis(field, request.id)));
  const missed =
    request.administrations?.filter((code) => !neighbours.some((neighbour) => neighbour.code === code)) ?? [];
  if (missed.length > 0)
    add(
      note('caution', 'trigger.out-of-range', { countries: allOf(missed.map((code) => country(code))), radius }),
      'radiusKm',
    );
  else if (neighbours.length === 0) add(note('info', 'trigger.no-neighbour', { radius }), 'radiusKm');
  for (const { code, name, lines } of neighbours) {
    if (lines.length > 0 && !lines.some((line) => line.insideKm === insideKm))
      add(note('info', 'trigger.no-line', { radius, country: country(code, name), inside: km(insideKm) }), 'insideKm');
  }
  if (cutOffAtKm(survey) !== undefined) add(note('unfit', 'trigger.cut-off', { radius }), 'radiusKm');
  else if (model !== 'terrain') add(note('info', 'trigger.followed-to', { radius }), 'radiusKm');
  if (!home) notes.push(concerning(note('caution', 'trigger.no-home'), onStudy('administration')));
  if (neighbours.length === 0 || neighbours.some(({ official }) => !official)) notes.push(BORDER_NOTE);
  return notes;
}
