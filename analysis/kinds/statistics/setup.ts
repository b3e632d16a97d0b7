import { randomUUID } from 'node:crypto';
import { InputError } from '../../../common/errors.ts';
import { type LatLon, nearestTo } from '../../../common/geo.ts';
import { insideTest } from '../../../common/geometry/shape.ts';
import { groupBy } from '../../../common/lists.ts';
import { leastBy } from '../../../common/numbers.ts';
import { streamsOf } from '../../../common/random.ts';
import { say } from '../../../messages/values.ts';
import { plus, vantageAt, vantageOf } from '../../../radio/space/frames.ts';
import type { Criterion } from '../../../radio/types.ts';
import { climateOf, DEFAULTS } from '../../../study/defaults.ts';
import { LIMITS } from '../../../study/limits.ts';
import type { Context, Ground } from '../../context.ts';
import { criteriaOf } from '../../coupling/budget.ts';
import { Meetings } from '../../coupling/meeting.ts';
import { affordWorkers } from '../../memory.ts';
import { crossLinksOf } from '../../scene/motion/orbiting.ts';
import { SharingScene } from '../../scene/motion/sharing-scene.ts';
import { isPlatform, type Participant, type ParticipantRadio, Participants } from '../../scene/participants.ts';
import { analysisPath } from '../../scene/platform.ts';
import { outlineOf } from '../../scene/region.ts';
import { groundFor } from './ground.ts';
import type { Run } from './outcome.ts';
import type { Plan, Receiver, Request } from './plan.ts';
import { Reception } from './reception.ts';
import { checkLifetimes, checkSize, scheduleOf } from './schedule.ts';

/** What a worker holds of a deployment or a constellation. It is about the same for ten times as many. */
const MANY_BYTES = 190 * 2 ** 20;

export interface Setup {
  plan: Plan;
  ground: Ground;
  sharing: SharingScene;
  victims: Participant[];
  interferers: Participant[];
  /** One for each of the plan's receivers. */
  runs: Run[];
}

const DRAWN_PLACES = 200;

/** The places of a participant on the Earth. A satellite has none. */
export function placesOf(sharing: SharingScene, participant: Participant): LatLon[] {
  if (participant.kind !== 'deployment') return isPlatform(participant) ? outlineOf(participant) : [];
  const { area, shape } = sharing.populationOf(participant);
  const random = streamsOf(0, 'places')(0);
  const drawn = Array.from({ length: DRAWN_PLACES }, () => area.draw(random));
  return insideTest(shape)(area) ? [area, ...drawn] : drawn;
}

/** The interferer's place that is nearest to the middle of them all, so that the square holds at least one. */
function middleOf(places: LatLon[]): LatLon | undefined {
  if (places.length === 0) return undefined;
  const sum = places.map((place) => vantageAt(place, 0).positionKm).reduce((all, each) => plus(all, each));
  const { lat, lon } = nearestTo(places, vantageOf(sum));
  return { lat, lon };
}

function criteriaFor({ terminal, platform }: ParticipantRadio, request: Request): Criterion[] {
  const reference = terminal.rx?.criteria[0].reference;
  // A satellite's receiver stands for any channel of its band, so another level is still for the same bandwidth.
  if (platform.kind !== 'satellite' || request.criterionDb === undefined || !reference)
    return criteriaOf(terminal, request);
  const levelDbw = reference.levelDbw + request.criterionDb - (terminal.rx?.criteria[0].inrDb ?? 0);
  return criteriaOf(terminal, request).map((criterion) => ({ ...criterion, reference: { ...reference, levelDbw } }));
}

/** A deployment on a band is tried on the channel that is nearest to each of its interferers. */
function channelsOf(sharing: SharingScene, victim: Participant, interferers: Participant[]): (number | undefined)[] {
  if (victim.kind !== 'deployment' || !victim.entry.bandGHz) return [undefined];
  const { channelsGHz } = sharing.populationOf(victim);
  const sentGHz = interferers.flatMap((participant) => {
    if (participant.kind === 'deployment')
      return participant === victim ? [] : sharing.populationOf(participant).channelsGHz;
    return sharing.participants.radiosOf(participant).flatMap(({ terminal }) => terminal.tx?.frequencyGHz ?? []);
  });
  const nearestGHz = sentGHz.map((sent) => leastBy(channelsGHz, (ghz) => Math.abs(ghz - sent)));
  return nearestGHz.length > 0 ? [...new Set(nearestGHz)] : [undefined];
}

function receiversOf(
  sharing: SharingScene,
  victim: Participant,
  interferers: Participant[],
  request: Request,
): Receiver[] {
  const isSensor = victim.kind === 'satellite' && sharing.spacecraftOf(victim).measurementAreaKm2 !== undefined;
  const measureAt = isSensor
    ? (victim.entry.measureAt ?? middleOf(interferers.flatMap((participant) => placesOf(sharing, participant))))
    : undefined;
  const links = victim.kind === 'satellite' ? crossLinksOf(sharing, victim) : [];
  const variants =
    links.length > 0
      ? links.map((link) => ({ link }))
      : channelsOf(sharing, victim, interferers).map((frequencyGHz) => ({ frequencyGHz }));
  return sharing.participants.radiosOf(victim).flatMap((radio) => {
    const byBandwidth = groupBy(criteriaFor(radio, request), ({ reference }) => reference?.bandwidthMHz);
    return [...byBandwidth.values()].flatMap((criteria) =>
      variants.map((variant) => ({ victim: victim.id, radio: radio.index, criteria, measureAt, ...variant })),
    );
  });
}

function isMany(participant: Participant, sharing: SharingScene): boolean {
  if (participant.kind !== 'satellite') return participant.kind === 'deployment';
  return sharing.spacecraftOf(participant).orbit.members > 1;
}

/** `finer` is for the checks of convergence. */
export async function setUp(request: Request, context: Context, finer?: number): Promise<Setup> {
  const { study, scene } = context;
  const { model = DEFAULTS.statistics.model, seed = DEFAULTS.statistics.seed } = request;
  const path = analysisPath(study, request);
  const participants = new Participants(scene);
  const victims = participants.withRadio('rx', request.victims, [...path, 'victims']);
  const interferers = participants.withRadio('tx', request.interferers, [...path, 'interferers']);
  if (victims.length === 0) throw new InputError(say('statistics.needs-victim'), [...path, 'victims']);
  if (victims.length > LIMITS.statisticalVictims) {
    const values = { count: victims.length, limit: LIMITS.statisticalVictims };
    throw new InputError(say('statistics.too-many-victims', values), [...path, 'victims']);
  }

  const { ground, placed, loaded } = await groundFor(participants, { victims, interferers }, model, context);
  const options = { climate: climateOf(study), model, seed, placed, loaded };
  const sharing = new SharingScene(scene, ground, options, participants);
  affordWorkers([...victims, ...interferers].some((one) => isMany(one, sharing)) ? MANY_BYTES : 0, ground, context);
  const plan: Plan = {
    ...{ key: randomUUID(), inventory: scene.inventory, options, request, path, finer },
    interferers: interferers.map(({ id }) => id),
    receivers: victims.flatMap((victim) => receiversOf(sharing, victim, interferers, request)),
  };
  const meetings = new Meetings(sharing);
  const runs = plan.receivers.map((receiver) => {
    const reception = new Reception(plan, receiver, meetings);
    const schedule = scheduleOf(reception);
    checkSize(reception, schedule);
    if (!reception.isAlone) checkLifetimes(reception, schedule);
    return { reception, schedule };
  });
  return { plan, ground, sharing, victims, interferers, runs };
}
