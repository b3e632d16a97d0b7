import { ratioOf } from '../../../common/decibels.ts';
import { InputError } from '../../../common/errors.ts';
import { round } from '../../../common/numbers.ts';
import { couplingDb as scatterCouplingDb } from '../../../radio/p452/mechanisms.ts';
import type { Transmitter } from '../../../radio/types.ts';
import type { AnalysisOf, Study } from '../../../study/schema/study.ts';
import type { Context, Ground } from '../../context.ts';
import type { End } from '../../coupling/end.ts';
import { planScene } from '../../coupling/plan.ts';
import { NEGLIGIBLE_DB } from '../../coupling/sum.ts';
import type { Tally } from '../../coupling/tasks.ts';
import { assess } from '../../coupling/victims.ts';
import { BEAM_HORIZON_KM, terrainHorizonDeg } from '../../scene/beam.ts';
import { analysisPath, findSource, type Source } from '../../scene/platform.ts';
import { type Breach, breachesOf } from '../../sweep/border/levels.ts';
import { defaultedWarnings, setUpTrigger, type TriggerRequest } from '../../sweep/border/setup.ts';
import { inChunks } from '../../task.ts';
import { castFor, scopeWarnings } from '../assessment/cast.ts';
import { modelsOf, presenceOf, sceneWarnings, someOf } from '../assessment/caveats.ts';
import { Scene } from '../assessment/scene.ts';
import { type Ceiling, judge } from './tasks.ts';

export type LimitsRequest = AnalysisOf<'limits'>;

/** A centre frequency, and the greatest excess over any victim or trigger with the source on it; −Infinity for none. */
export interface Channel {
  frequencyGHz: number;
  excessDb: number;
  protects: string | undefined;
}

/** What stands in the way of a source as it is. */
export interface Demands {
  source: Extract<Source, { kind: 'station' }>;
  end: End;
  tx: Transmitter;
  horizonDeg: Float64Array | undefined;
  ceilings: Ceiling[];
  channels: Channel[];
  victims: number;
  triggers: string[];
  models: string[];
  warnings: string[];
}

const MOST_CHANNELS = 48;
const CHANNEL_STEPS_MHZ = [1, 2, 5, 10, 20, 25, 50, 100, 200, 500, 1000, 2000];
const VICTIMS_AN_ITEM = 100;
/** A victim that fails without the source is given no more than this far below its criterion: 0.4 dB more at most. */
const ALREADY_FAILING_DB = 10;

function channelsOf({ tuningGHz: [lowGHz, highGHz] }: Transmitter): number[] {
  const rangeMHz = Math.round(1000 * (highGHz - lowGHz));
  const stepMHz = CHANNEL_STEPS_MHZ.find((step) => rangeMHz / step <= MOST_CHANNELS) ?? rangeMHz;
  return Array.from({ length: Math.ceil(rangeMHz / stepMHz) + 1 }, (_, i) =>
    round(Math.min(lowGHz + (i * stepMHz) / 1000, highGHz), 6),
  );
}

/** What is left of each criterion after the other interferers; undefined where nothing is. */
function roomsOf({ sums, heard }: Tally): (number | undefined)[] {
  return sums.map(({ inrDb, criterionDb }) => {
    // With the source in it, a sum may count more of the others by their bounds.
    const left = ratioOf(criterionDb) - ratioOf(inrDb) - (heard > 0 ? ratioOf(criterionDb - NEGLIGIBLE_DB) : 0);
    return left > 0 ? 10 * Math.log10(left) : undefined;
  });
}

function triggersOf(study: Study, request: LimitsRequest): TriggerRequest[] {
  const own = study.analyses.filter(
    (each): each is TriggerRequest => each.kind === 'trigger' && each.source === request.source,
  );
  return (request.triggers ?? own.map(({ id }) => id)).map((id) => {
    const found = own.find((trigger) => trigger.id === id);
    if (found) return found;
    throw new InputError(
      `"${id}" is not a trigger whose source is "${request.source}".`,
      analysisPath(study, request, 'triggers'),
    );
  });
}

function triggerCeilings(study: Study, trigger: TriggerRequest, breaches: Breach[], powerDbm: number): Ceiling[] {
  const onTerrain = setUpTrigger(study, trigger).emission.trigger.model === 'terrain';
  return breaches.map(({ administration, txDirection, txGainDbi, excessDb }) => {
    // Were the path one of troposcatter, it would lose this much less at the lower gain.
    const guardDb = onTerrain ? scatterCouplingDb(txGainDbi) - scatterCouplingDb(txGainDbi - excessDb - 1) : 0;
    const protects = `the trigger "${trigger.name ?? trigger.id}" towards ${administration}`;
    return { protects, direction: txDirection, mostEirpDbm: powerDbm + txGainDbi - excessDb - guardDb, excessDb };
  });
}

function horizonOf(ground: Ground, end: End, deltaN: number): Float64Array | undefined {
  const follows = end.terminal.steering.aboveHorizon && end.axes.length === 0;
  return follows ? terrainHorizonDeg(ground, end, deltaN, BEAM_HORIZON_KM) : undefined;
}

export async function demandsOn(request: LimitsRequest, context: Context): Promise<Demands> {
  const { study } = context;
  const path = analysisPath(study, request, 'source');
  const source = findSource(study, request.source, ['station'], path);
  for (const id of request.victims ?? []) findSource(study, id, ['station'], analysisPath(study, request, 'victims'));
  const triggers = triggersOf(study, request);
  const everyone = castFor(study, request);
  const own = everyone.parties[study.stations.indexOf(source.entry)];
  const { tx } = own.terminal;
  if (!tx) throw new InputError(`"${request.source}" does not transmit, so it needs no limits.`, path);

  const strangers = everyone.victims.filter((party) => party !== own && !own.partners.has(party.index));
  const victims = strangers.filter((party) => party.kind === 'station');
  // The source is among the victims so that its own ground is loaded, whoever else there is.
  const cast = { ...everyone, victims: [own, ...victims] };
  const { plan, region } = planScene(study, cast, request);
  const ground = await context.ground(region);
  const scene = new Scene(plan, ground, cast.parties);
  const { present, aloft } = presenceOf(cast);
  for (const party of present) scene.endOf(party);

  const others = { ...plan, interferers: plan.interferers.filter((index) => index !== own.index) };
  const background = await assess(others, cast.parties, victims, ground, context);
  const failing = background.filter(({ worst }) => roomsOf(worst).includes(undefined)).map(({ party }) => party.id);
  const rooms = background.map(({ party, worst }) => ({
    victim: party.index,
    roomsDb: roomsOf(worst).map((roomDb, c) => roomDb ?? worst.sums[c].criterionDb - ALREADY_FAILING_DB),
  }));
  const channelsGHz = channelsOf(tx);
  const batch = {
    stage: 'Victims',
    ground,
    shared: { plan, source: own.index, channelsGHz },
    items: inChunks(rooms, VICTIMS_AN_ITEM),
  };
  const judgements = (await context.run(judge, batch)).flat();

  const atBorders: Ceiling[] = [];
  const borderWarnings: string[] = [];
  for (const trigger of triggers) {
    const { breaches, warnings } = await breachesOf(trigger, context);
    for (const ceiling of triggerCeilings(study, trigger, breaches, tx.powerDbm)) atBorders.push(ceiling);
    borderWarnings.push(...warnings);
  }
  // A trigger is a density, which the channel does not change.
  const worstTrigger = atBorders.toSorted((a, b) => b.excessDb - a.excessDb).at(0);
  const channels = channelsGHz.map((frequencyGHz, k) =>
    judgements.reduce<Channel>(
      (worst, { channelExcessesDb }, i) =>
        channelExcessesDb[k] > worst.excessDb
          ? { frequencyGHz, excessDb: channelExcessesDb[k], protects: victims[i].entry.name ?? victims[i].id }
          : worst,
      { frequencyGHz, excessDb: worstTrigger?.excessDb ?? -Infinity, protects: worstTrigger?.protects },
    ),
  );

  const warnings = [
    ...scopeWarnings(study, request, cast),
    ...sceneWarnings(scene, cast),
    ...triggers.flatMap(defaultedWarnings),
    ...borderWarnings,
  ];
  if (failing.length > 0) {
    warnings.unshift(
      `The other interferers alone use up the criterion of ${someOf(failing)}. No limit can clear that, so the source is held ${ALREADY_FAILING_DB} dB under it.`,
    );
  }
  const flights = strangers.filter((party) => party.kind === 'track').map(({ id }) => id);
  if (flights.length > 0) warnings.push(`Limits protect stations, not flights: assess ${someOf(flights)} afterwards.`);
  const end = scene.endOf(own);
  return {
    ...{ source, end, tx, channels, warnings },
    horizonDeg: horizonOf(ground, end, plan.climate.deltaN),
    ceilings: [...judgements.flatMap((judgement) => judgement.ceilings), ...atBorders],
    victims: victims.length,
    triggers: triggers.map(({ id }) => id),
    models: modelsOf(
      present.map((party) => party.terminal),
      aloft,
    ),
  };
}
