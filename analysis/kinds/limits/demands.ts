import { destination, type LatLon } from '../../../common/geo.ts';
import { greatestBy, minOf, round } from '../../../common/numbers.ts';
import type { Note } from '../../../messages/notes.ts';
import { concerning, note, onAnalysis } from '../../../messages/notes.ts';
import type { Phrase, Value } from '../../../messages/values.ts';
import { allOf, plain } from '../../../messages/values.ts';
import { followsHorizon } from '../../../radio/steering.ts';
import type { Terminal, Transmitter } from '../../../radio/types.ts';
import type { Study } from '../../../study/schema/study.ts';
import { trace } from '../../../study/terminal/lookup.ts';
import { statedTuning } from '../../../study/terminal/radios.ts';
import { type Context, inChunks } from '../../context.ts';
import { pointedTerminal } from '../../scene/beam.ts';
import { listedOf, named, type Platform, type PlatformOf } from '../../scene/platform.ts';
import { targetsOf } from '../../scene/radio.ts';
import type { Whereabouts } from '../../scene/whereabouts.ts';
import { placesBeyond, searchBeyond } from '../../sweep/border/beyond.ts';
import { defaultedNotes } from '../../sweep/border/setup.ts';
import {
  type BorderSurvey,
  borderNotes,
  cutOffAtKm,
  type Placed,
  placeSource,
  surveyBorders,
} from '../../sweep/border/survey.ts';
import { type Change, changed } from './check.ts';
import { type LimitsRequest, type Protection, protectionFrom, triggerTowards } from './request.ts';
import { type Ceiling, judgePlaces, judgeVictims } from './tasks.ts';

/** A centre frequency, and the greatest excess over any victim or trigger with the source on it; −Infinity for none. */
export interface Channel {
  frequencyGHz: number;
  excessDb: number;
  protects: Phrase | undefined;
  /** The source's own aircraft were assessed on it, and none is harmed. */
  suitsAircraft?: boolean;
}

/** What stands in the way of a source as it is. */
export interface Demands {
  source: PlatformOf<'station'>;
  protection: Protection;
  where: Whereabouts;
  /** Of its transmitters, one that can be steered if there is one; with any aim as its pointing. */
  terminal: Terminal;
  tx: Transmitter;
  /** The aircraft of its links. */
  served: Platform[];
  /** Those of them that state the channel on which it sends to them, so that it cannot be moved alone. */
  holdingChannel: Platform[];
  /** The ceilings at the places where a trigger is still exceeded once the station is changed. */
  recheck(change: Change): Promise<Ceiling[]>;
  horizonDeg: Float64Array | undefined;
  ceilings: Ceiling[];
  channels: Channel[];
  victims: number;
  triggers: string[];
  /** The shortest radius that cuts off one of them; Infinity for none. */
  triggersWithinKm: number;
  models: Value[];
  notes: Note[];
}

const MOST_CHANNELS = 48;
const CHANNEL_STEPS_MHZ = [1, 2, 5, 10, 20, 25, 50, 100, 200, 500, 1000, 2000];
const VICTIMS_AN_ITEM = 100;
const PLACES_AN_ITEM = 500;

function channelsOf({ tuningGHz: [lowGHz, highGHz] }: Transmitter): number[] {
  const rangeMHz = Math.round(1000 * (highGHz - lowGHz));
  const stepMHz = CHANNEL_STEPS_MHZ.find((step) => rangeMHz / step <= MOST_CHANNELS) ?? rangeMHz;
  return Array.from({ length: Math.ceil(rangeMHz / stepMHz) + 1 }, (_, i) =>
    round(Math.min(lowGHz + (i * stepMHz) / 1000, highGHz), 6),
  );
}

/** The ceilings that a trigger sets at places on a neighbour's ground. */
async function ceilingsAt(placed: Placed, code: string, places: LatLon[], context: Context): Promise<Ceiling[]> {
  const { request, pairing, trigger, ground, where } = placed;
  const shared = {
    pairing,
    model: trigger.model,
    site: where.first[0],
    protects: triggerTowards(request, code),
  };
  const items = inChunks(
    places.map(({ lat, lon }) => ({ lat, lon })),
    PLACES_AN_ITEM,
  );
  return (await context.run(judgePlaces, { stage: 'stage.flux-density', ground, shared, items })).flat();
}

/** On a trigger's lines, and on the ground beyond them. */
async function triggerCeilings(survey: BorderSurvey, context: Context): Promise<Ceiling[]> {
  const ceilings: Ceiling[][] = [];
  for (const { code, insideKm, points } of survey.lines)
    if (insideKm === survey.trigger.insideKm) ceilings.push(await ceilingsAt(survey, code, points, context));
  const beyond = await placesBeyond(survey, 0, context);
  for (const [i, neighbour] of survey.neighbours.entries()) {
    const found = await searchBeyond(survey, neighbour, beyond[i], context);
    const places = [...beyond[i], ...(found?.peaks ?? []).map(({ place }) => place)];
    if (found) ceilings.push(await ceilingsAt(found.placed, neighbour.code, places, context));
  }
  return ceilings.flat();
}

async function ceilingsLeft(surveys: BorderSurvey[], study: Study, context: Context): Promise<Ceiling[]> {
  const ceilings: Ceiling[] = [];
  for (const survey of surveys) {
    const { tables } = await context.analyse(survey.request, { study });
    for (const { verdict, administration, lat, lon } of tables?.[0]?.rows ?? []) {
      if (verdict !== 'exceeded') continue;
      // The place is given to six decimals, so its neighbours count too.
      const places = [0, 90, 180, 270].map((deg) => destination({ lat: Number(lat), lon: Number(lon) }, deg, 0.0002));
      ceilings.push(
        ...(await ceilingsAt(await placeSource(survey, places, context), String(administration), places, context)),
      );
    }
  }
  return ceilings;
}

export async function demandsOn(request: LimitsRequest, context: Context): Promise<Demands> {
  const { study, scene } = context;
  const source = scene.find(request.source, ['station']);
  const radios = scene.radiosOf(source);
  const sending = radios.filter((one) => one.terminal.tx);
  const radio = sending.find((one) => targetsOf(one).length === 0) ?? sending[0];
  const tx = radio.terminal.tx as Transmitter;
  const protection = await protectionFrom(source, request, context);
  const { victims, triggers, sum, allowances } = protection;
  const { plan, locator, paths } = sum.summation;
  const channelsGHz = channelsOf(tx);
  const allowed = victims.map(({ index }, i) => ({ victim: index, criteria: allowances.criteria[i] }));
  const batch = {
    stage: 'stage.victims' as const,
    ground: sum.ground,
    shared: { plan, source: source.index, channelsGHz },
    items: inChunks(allowed, VICTIMS_AN_ITEM),
  };
  const judgements = (await context.run(judgeVictims, batch)).flat();

  const surveys: BorderSurvey[] = [];
  let atBorders: Ceiling[] = [];
  for (const trigger of triggers) {
    surveys.push(await surveyBorders(trigger, context));
    atBorders = atBorders.concat(await triggerCeilings(surveys[surveys.length - 1], context));
  }
  // A trigger is a density, which the channel does not change.
  const worstTrigger = atBorders.length > 0 ? greatestBy(atBorders, ({ excessDb }) => excessDb) : undefined;
  const channels = channelsGHz.map((frequencyGHz, k) =>
    judgements.reduce<Channel>(
      (worst, { channelExcessesDb }, i) =>
        channelExcessesDb[k] > worst.excessDb
          ? { frequencyGHz, excessDb: channelExcessesDb[k], protects: plain(named(victims[i])) }
          : worst,
      { frequencyGHz, excessDb: worstTrigger?.excessDb ?? -Infinity, protects: worstTrigger?.protects },
    ),
  );

  const where = locator.whereabouts(source);
  const terminal = pointedTerminal(radio, where.first[0]);
  const links = radios.flatMap((one) => one.links).filter((link) => link.kind !== 'partner');
  const served = [...new Set(links.map(({ client }) => client))];
  const own = victims.filter((victim, i) => judgements[i].ceilings.length > 0 && scene.areJoined(source, victim));
  const ownLinks = concerning(
    note('info', 'limits.own-links', { aircraft: allOf(own.map(named), 3) }),
    onAnalysis('victims'),
  );
  return {
    ...{ source, protection, where, terminal, tx, channels, served },
    holdingChannel: served.filter((client) => statedTuning(trace(study, listedOf(client).entry)).rxGHz !== undefined),
    recheck: (change) => ceilingsLeft(surveys, changed(protection, change, study), context),
    horizonDeg: followsHorizon(terminal) ? paths.horizonAt(where.first[0]) : undefined,
    ceilings: [...judgements.flatMap((judgement) => judgement.ceilings), ...atBorders],
    victims: victims.length,
    triggers: triggers.map(({ id }) => id),
    triggersWithinKm: minOf(surveys, (survey) => cutOffAtKm(survey) ?? Infinity),
    models: sum.models,
    notes: [
      ...allowances.notes,
      ...(own.length > 0 ? [ownLinks] : []),
      ...sum.notes,
      ...triggers.flatMap(defaultedNotes),
      ...surveys.flatMap(borderNotes),
    ],
  };
}
