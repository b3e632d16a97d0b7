/** Turns a study into the problem that the search takes. */
import { InputError } from '../../../common/errors.ts';
import { type Note, note } from '../../../messages/notes.ts';
import { db, say } from '../../../messages/values.ts';
import { withEdits } from '../../../study/edits/apply.ts';
import type { EntryEdit } from '../../../study/results/proposal.ts';
import { type Context, inChunks } from '../../context.ts';
import { ALREADY_FAILING_DB, allowancesOf } from '../../coupling/assess.ts';
import { type Scope, scopeOf } from '../../coupling/scope.ts';
import { type OpenSum, openSum, Summation } from '../../coupling/summation.ts';
import { noteOnAll } from '../../scene/notes.ts';
import type { Platform } from '../../scene/platform.ts';
import type { Radio } from '../../scene/radio.ts';
import { Scene } from '../../scene/scene.ts';
import { type BandBar, type Breach, barsOn, breachesOf } from './bars.ts';
import { type PlannedChannel, type PlannedLink, plannedChannels, plannedLink } from './candidates.ts';
import { type ChannelsRequest, isSplit, missionOf, servedLinksTo } from './mission.ts';
import type { Problem } from './problem.ts';
import { release } from './release.ts';
import { type ReceiverSum, type Reception, sumsOf, tunableOf } from './sums.ts';
import { type CouplingItem, worstCouplings } from './tasks.ts';

const KNOWN_RECEIVERS_AN_ITEM = 20;

export type Demand = BandBar | ReceiverSum;

export interface Model extends Problem<Demand> {
  links: PlannedLink[];
  channels: PlannedChannel[];
  /** What every plan begins with. */
  releases: EntryEdit[];
  /** The links that those alone change, since they have a channel for each server. */
  split: boolean[];
  breaches: Breach[];
  /** The mission's aircraft and their servers. */
  platforms: Platform[];
  scope: Scope;
  sum: OpenSum;
  /** The victims that fail whatever the mission does. */
  failing: Platform[];
  notes: Note[];
}

/** The mission's own receivers and transmitters count, whichever others are named. */
function scopeWith(request: ChannelsRequest, platforms: Platform[], context: Context): Scope {
  const { victims, interferers, aeronauticalOnly } = scopeOf(context, request);
  const including = (listed: Platform[], side: 'tx' | 'rx'): Platform[] => [
    ...new Set([
      ...platforms.filter((one) => context.scene.radiosOf(one).some((radio) => radio.terminal[side])),
      ...listed,
    ]),
  ];
  return { victims: including(victims, 'rx'), interferers: including(interferers, 'tx'), aeronauticalOnly };
}

async function receptionsOf(
  { links, channels, platforms, scope, sum }: Pick<Model, 'links' | 'channels' | 'platforms' | 'scope' | 'sum'>,
  context: Context,
): Promise<{ receptions: Reception[]; failing: Platform[] }> {
  const { scene } = context;
  const { ground, summation } = sum;
  const receivers = scope.victims.flatMap((victim) => scene.radiosOf(victim).filter(({ terminal }) => terminal.rx));
  const planned = receivers.filter((radio) => tunableOf(radio, 'rx', links, channels));
  const known = receivers.filter((radio) => !planned.includes(radio));

  const mission = platforms.map(({ index }) => index);
  const others = { ...summation.plan, interferers: summation.plan.interferers.filter((i) => !mission.includes(i)) };
  const victims = [...new Set(known.map(({ platform }) => platform))];
  const withoutMission = { ...sum, summation: new Summation(others, ground, scene) };
  const { criteria, failing } = await allowancesOf(withoutMission, victims, undefined, context);
  const allowed = new Map(victims.map((victim, i) => [victim, criteria[i]]));

  const itemsOf = (radios: Radio[], from: CouplingItem['from']): CouplingItem[] =>
    radios.map(({ platform, index }) => ({ receiver: [platform.index, index], from }));
  const found = await context.run(worstCouplings, {
    ...{ stage: 'stage.couplings', ground, shared: { plan: summation.plan, mission } },
    items: [...inChunks(itemsOf(planned, 'all'), 1), ...inChunks(itemsOf(known, 'mission'), KNOWN_RECEIVERS_AN_ITEM)],
  });
  const couplings = found.flat();
  const receptions = [...planned, ...known].map((receiver, i) => ({
    receiver,
    allowed: i < planned.length ? undefined : allowed.get(receiver.platform)?.[receiver.index],
    couplings: couplings[i].map(({ transmitter: [platform, index], couplingsDb }) => ({
      transmitter: scene.radiosOf(scene.platforms[platform])[index],
      couplingsDb,
    })),
  }));
  return { receptions, failing: [...failing] };
}

export async function modelOf(request: ChannelsRequest, given: Context): Promise<Model> {
  if (request.preferential?.length && given.study.administration === undefined)
    throw new InputError(say('channels.needs-administration'), ['administration']);
  const aircraft = missionOf(request, given);
  const { edits: releases, held } = release(given.scene, aircraft);
  const study = withEdits(given.study, releases);
  const context = { ...given, study, scene: new Scene(study) };
  const mission = aircraft.map(({ index }) => context.scene.platforms[index]);
  const links = mission.map((one, link) => plannedLink(request, one, held[link], context));
  const channels = links.flatMap((one, link) =>
    plannedChannels(request, one, held[link], context).map((channel) => ({ ...channel, link })),
  );

  const platforms = [...new Set([...mission, ...links.flatMap(({ served }) => served.map(({ server }) => server))])];
  const scope = scopeWith(request, platforms, context);
  const sum = await openSum(scope, request, context);
  const parts = { links, channels, platforms, scope, sum };
  const { receptions, failing: failingByOthers } = await receptionsOf(parts, context);
  const sums = sumsOf(receptions, links, channels, request);
  const failing = [
    ...new Set([...failingByOthers, ...sums.filter(({ usedUp }) => usedUp).map(({ victim }) => victim)]),
  ];
  const [heldCentre, heldWidth] = [
    mission.filter((_, link) => held[link].uplink || held[link].downlink),
    mission.filter((_, link) => held[link].width),
  ];
  return {
    ...{ ...parts, releases, failing },
    split: aircraft.map((one) => isSplit(given.scene, one)),
    breaches: aircraft
      .flatMap((one) => servedLinksTo(given.scene, one))
      .flatMap((link) => breachesOf(link, request, study.administration)),
    constraints: [...barsOn(channels, links, request, study.administration), ...sums],
    notes: [
      ...noteOnAll(note('caution', 'channels.criterion-used-up', { below: db(ALREADY_FAILING_DB) }), failing),
      ...noteOnAll(note('caution', 'channels.centre-held'), heldCentre, 'servedBy'),
      ...noteOnAll(note('caution', 'channels.width-held'), heldWidth, 'bandwidthMHz'),
    ],
  };
}
