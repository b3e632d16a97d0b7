import { type LatLon, nearestTo } from '../../../common/geo.ts';
import { edgePlaces, insideTest, widthKm } from '../../../common/geometry/shape.ts';
import { greatestBy, minOf, round } from '../../../common/numbers.ts';
import type { Note } from '../../../messages/notes.ts';
import { db, dbm, say } from '../../../messages/values.ts';
import { climateOf } from '../../../study/defaults.ts';
import type { ExplanationData } from '../../../study/results/explanation.ts';
import type { Findings } from '../../../study/results/result.ts';
import type { Terrain } from '../../../terrain/types.ts';
import type { Context } from '../../context.ts';
import { decibels, figure, placeCells, positionFacts } from '../../coupling/facts.ts';
import { sourceParameters } from '../../scene/notes.ts';
import type { Position } from '../../scene/position.ts';
import { nearestOnFlight } from '../../scene/track.ts';
import { positionsOver, type Whereabouts } from '../../scene/whereabouts.ts';
import { defaultedNotes } from '../../sweep/border/setup.ts';
import { type BorderSurvey, borderNotes, cutOffAtKm, surveyBorders } from '../../sweep/border/survey.ts';
import { check, unmet } from './check.ts';
import { excessesAbroad, excessesAtVictims, placeAbroad, placesAbroad } from './excesses.ts';
import { type Mobile, mobileChoices } from './mobile-choices.ts';
import { choiceTable, conclusionOf, proposalsOf, siteFeature, standingFact } from './outcome.ts';
import { settingsOf } from './power.ts';
import { type LimitsRequest, type Protection, protectionFrom } from './request.ts';
import { roundedDown } from './sectors.ts';

/** `explain` gives no excess that is lower than this. */
const EXPLAINED = { floorDb: -30, quick: false };
const EDGE_PLACES_ACROSS = 1000;

async function open(
  request: LimitsRequest,
  context: Context,
): Promise<{ protection: Protection<Mobile>; where: Whereabouts; surveys: BorderSurvey[]; notes: Note[] }> {
  const protection = await protectionFrom(context.scene.find(request.source, ['track', 'area']), request, context);
  const { source, sum, allowances, triggers } = protection;
  const surveys: BorderSurvey[] = [];
  for (const trigger of triggers) surveys.push(await surveyBorders(trigger, context));
  const notes = [
    ...allowances.notes,
    ...sum.notes,
    ...triggers.flatMap(defaultedNotes),
    ...surveys.flatMap(borderNotes),
  ];
  return { protection, where: sum.summation.locator.whereabouts(source), surveys, notes };
}

/** What would make a flight or an area acceptable to every victim and trigger. */
export async function run(request: LimitsRequest, context: Context): Promise<Findings> {
  const { protection, where, surveys, notes } = await open(request, context);
  const { source, victims, triggers, sum } = protection;
  const standings = await check(protection, {}, context);
  const exceeded = standings.filter(({ excessDb }) => excessDb > 0);
  const found =
    exceeded.length > 0 ? await mobileChoices(protection, { inTheWay: unmet(standings), surveys }, context) : undefined;
  const choices = proposalsOf(source, found?.choices ?? []);
  const outcome = {
    ...{ source, exceeded, choices: choices.length, checked: victims.length + triggers.length },
    triggersWithinKm: minOf(surveys, (survey) => cutOffAtKm(survey) ?? Infinity),
  };
  const { leftOut } = found ?? {};
  return {
    ...conclusionOf(outcome, [...(found?.notes ?? []), ...notes]),
    features: [...(leftOut?.features ?? []), siteFeature(outcome, where.first[0], choices)],
    summary: [
      standingFact(outcome),
      ...choices.map(({ title, coverageLostShare, cost }) => figure(title, 100 * coverageLostShare, 1, '%', cost)),
    ],
    parameters: {
      source: sourceParameters(context.scene, source, where),
      ...{ victims: request.victims ?? 'all', triggers: triggers.map(({ id }) => id) },
      ...{ criterionDb: request.criterionDb, timePercent: request.timePercent, climate: climateOf(context.study) },
    },
    models: sum.models,
    tables: [...(choices.length > 0 ? [choiceTable(choices)] : []), ...(leftOut ? [leftOut.table] : [])],
    details: { kind: 'limits', choices },
  };
}

/** A flight where it passes nearest to a place, or an area's terminal at the nearest place that it may take. */
function positionsNear(where: Whereabouts, terrain: Terrain, place: LatLon): Position[] {
  if (!('shape' in where)) return [nearestOnFlight(where.positions, place)];
  const { shape } = where;
  const site = insideTest(shape)(place)
    ? place
    : nearestTo(edgePlaces(shape, Math.max(0.001, widthKm(shape) / EDGE_PLACES_ACROSS)), place);
  const positions = positionsOver(where, terrain, site);
  return positions.length > 0 ? positions : [nearestTo(where.positions, place)];
}

/** The power that the source may have while it is near each place, and what sets that. */
export async function explain(request: LimitsRequest, places: LatLon[], context: Context): Promise<ExplanationData[]> {
  const { protection, where, surveys, notes } = await open(request, context);
  const { source, victims, sum } = protection;
  const columns = places.map((place) => positionsNear(where, sum.ground, place));
  const positions = columns.flat();
  const parts = positions.map((position) => [position]);
  const readings = [await excessesAtVictims(protection, victims, parts, EXPLAINED, context)];
  for (const survey of surveys) {
    const standings = await check(protection, {}, context, { victims: [], triggers: [survey.request] });
    const highest = standings.flatMap(({ trigger }) =>
      trigger ? [placeAbroad(survey, trigger.code, trigger.place)] : [],
    );
    readings.push(
      await excessesAbroad(survey, [...highest, ...(await placesAbroad(survey, context))], parts, EXPLAINED, context),
    );
  }
  const worstAt = new Map(
    positions.map((position, i) => [position, { position, ...greatestBy(readings, (all) => all[i].excessDb)[i] }]),
  );
  const [{ powerDbm }] = settingsOf(context.scene, source);
  return columns.map((column, i) => {
    const { position, excessDb, protects } = greatestBy(
      column.flatMap((each) => worstAt.get(each) ?? []),
      (each) => each.excessDb,
    );
    const maxPowerDbm = excessDb > 0 ? roundedDown(powerDbm - excessDb) : null;
    const { antennaM: altitudeM, alongKm, timeS } = position;
    const facts = protects
      ? [
          { label: say('limits.set-by'), value: protects },
          decibels(say('limits.excess-here'), excessDb),
          ...(maxPowerDbm === null
            ? []
            : [decibels(say('limits.greatest-power'), maxPowerDbm, 'dBm', say('limits.rounded-down'))]),
        ]
      : [];
    return {
      record: {
        ...{ lat: places[i].lat, lon: places[i].lon, source: { ...placeCells(position), altitudeM, alongKm, timeS } },
        ...{
          excessDb: protects ? round(excessDb, 3) : null,
          maxPowerDbm,
          protects: maxPowerDbm === null ? null : protects,
        },
      },
      verdict:
        protects && maxPowerDbm !== null
          ? say('limits.verdict-at', { excess: db(excessDb, 1), protects, power: dbm(maxPowerDbm) })
          : say('limits.verdict-at-clear'),
      sections: [
        ...(facts.length > 0 ? [{ title: say('limits.limit'), facts }] : []),
        { title: say('limits.position'), facts: positionFacts(position) },
      ],
      notes,
    };
  });
}
