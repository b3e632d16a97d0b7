import { edgeAcross } from '../../../common/geometry/rfc7946.ts';
import { edgePlaces, widthKm } from '../../../common/geometry/shape.ts';
import { round } from '../../../common/numbers.ts';
import { concerning, type Note, note, onAnalysis, onEntry } from '../../../messages/notes.ts';
import { allOf, degrees, km, percent, say, typeEntry, type Value } from '../../../messages/values.ts';
import { climateNotes, DEFAULTS } from '../../../study/defaults.ts';
import { LIMITS } from '../../../study/limits.ts';
import type { Study } from '../../../study/schema/study.ts';
import { tuningNotes } from '../../../study/terminal/cautions.ts';
import { notesOfEntry } from '../../../study/terminal/notes.ts';
import { airNotes } from '../../coupling/air-path.ts';
import { modelsOf, recommendation } from '../../coupling/facts.ts';
import type { Population } from '../../scene/deployment/population.ts';
import { isUnaimed } from '../../scene/motion/terrestrial.ts';
import { noteOnAll, platformNotes } from '../../scene/notes.ts';
import { isPlatform, type Participant, type ParticipantRadio } from '../../scene/participants.ts';
import { named } from '../../scene/platform.ts';
import type { Assessed } from './assessed.ts';
import { orbitNotes } from './orbit-notes.ts';
import type { Outcome, Run } from './outcome.ts';
import { basisOf } from './present.ts';
import type { Reception } from './reception.ts';
import type { Setup } from './setup.ts';

/** With fewer, a share of the time is not known to a fifth of itself. */
const ENOUGH_EVENTS = 100;
const RARE_SHARE = 0.1;

const unique = <Item>(items: Item[]): Item[] => [...new Set(items)];

/** The transmitters that share a channel with a receiver. */
export function sendersOf({ interferers, deployments, meetings }: Reception): ParticipantRadio[] {
  const deployed = deployments.map(
    ({ population }) => meetings.sharing.participants.radiosOf(population.participant)[0],
  );
  return [...interferers.map(({ mover }) => mover.radio), ...deployed];
}

export function participantsOf({ runs }: Setup): Participant[] {
  return unique(
    runs.flatMap(({ reception }) => [reception.radio, ...sendersOf(reception)].map(({ platform }) => platform)),
  );
}

export function populationsOf({ runs, sharing, victims }: Setup): Population[] {
  const own = victims.flatMap((participant) =>
    participant.kind === 'deployment' ? [sharing.populationOf(participant)] : [],
  );
  return unique([
    ...own,
    ...runs.flatMap(({ reception }) => reception.deployments.map(({ population }) => population)),
  ]);
}

export const inOrbit = ({ platform }: ParticipantRadio): boolean => platform.kind === 'satellite';

/** The ends of each path that has no satellite on it. */
function terrestrialPairs(reception: Reception): [ParticipantRadio, ParticipantRadio][] {
  return inOrbit(reception.radio)
    ? []
    : sendersOf(reception).flatMap((sender) => (inOrbit(sender) ? [] : [[sender, reception.radio]]));
}

export function modelsFor(setup: Setup): Value[] {
  const { model } = setup.plan.options;
  const populations = populationsOf(setup);
  const ends = unique(setup.runs.flatMap(({ reception }) => terrestrialPairs(reception).flat())).map(
    ({ terminal }) => terminal,
  );
  const satellites = participantsOf(setup).flatMap((participant) =>
    participant.kind === 'satellite' ? [setup.sharing.spacecraftOf(participant)] : [],
  );
  const models: (Value | false)[] = [
    ...(model === 'terrain' ? (ends.length > 0 ? modelsOf(ends) : []) : [say('method.free-space')]),
    model === 'free-space-gas' && say('method.gases'),
    model !== 'free-space' && satellites.length > 0 && say('method.earth-space'),
    satellites.some(({ orbit }) => orbit.epochMs !== undefined) && say('method.sgp4'),
    satellites.some(({ stated }) => stated.altitudeKm !== undefined) && say('method.circular-orbit'),
    populations.some(({ isImt }) => isImt) && recommendation('M.2101-0'),
    populations.some(({ hasClutter }) => hasClutter) && recommendation('P.2108-1'),
  ];
  return [...new Map(models.flatMap((each) => (each ? [[JSON.stringify(each), each] as const] : []))).values()];
}

function imtPowerNote({ participant }: Population): Note {
  return concerning(note('info', 'deployment.imt-power'), onEntry(participant.id, 'powerCutDb'));
}

function deploymentNotes(population: Population, setup: Setup): Note[] {
  const { participant, terms, terminal, shape } = population;
  const on = (noted: Note, field?: string): Note => concerning(noted, onEntry(participant.id, field));
  const notes = [
    ...shape.notes,
    on(note('info', 'deployment.network', { network: terms.network ?? 'redrawn' }), 'network'),
  ];
  const across = edgeAcross(participant.entry.geometry);
  if (across) {
    const values = { from: degrees(across[0]), to: degrees(across[1]) };
    notes.push(on(note('caution', 'deployment.short-way', values), 'geometry'));
  }
  const usual = [
    ...(terms.kind === 'imt-base' ? (['activePercent', 'downlinkPercent'] as const) : []),
    ...(population.isImt ? (['unwanted'] as const) : []),
    ...(terms.kind === 'gdt' || terms.kind === 'aircraft' ? (['altitudeM'] as const) : []),
    ...(terms.linkKm === undefined ? [] : (['linkKm'] as const)),
  ].filter((field) => participant.entry[field] === undefined && terms[field] !== undefined);
  if (usual.length > 0) {
    const words = usual.map((field) => {
      const value = Number(terms[field]);
      return say('deployment.default', {
        field,
        value: field === 'linkKm' ? km(value) : field === 'altitudeM' ? { value, unit: 'altitude' } : percent(value),
      });
    });
    const noted = note('info', 'deployment.unconfirmed', { type: typeEntry(terminal.typeId), defaults: allOf(words) });
    notes.push({ ...on(noted, usual[0]), defaults: usual.map((field) => `${terminal.typeId}.${field}`) });
  }
  if (terms.bandGHz) {
    const { channelsGHz } = population;
    const ends = [channelsGHz[0], channelsGHz[channelsGHz.length - 1]];
    const outside = ends.flatMap((frequencyGHz) =>
      tuningNotes('transmit', terminal.tx && { ...terminal.tx, frequencyGHz }),
    );
    notes.push(...outside.slice(0, 1).map((noted) => ({ ...noted, concerns: [onEntry(participant.id, 'bandGHz')] })));
  }
  if (terms.kind === 'imt-base' && participant.entry.powerDbm !== undefined) notes.push(imtPowerNote(population));
  const rim = edgePlaces(shape, Math.max(widthKm(shape) / 20, 1));
  if (setup.plan.options.model === 'terrain' && rim.some((place) => population.siteAt(place).remote))
    notes.push(on(note('info', 'deployment.beyond-terrain'), 'geometry'));
  return notes;
}

/** The participants with a directional antenna that nothing points. */
function unaimedIn({ reception, schedule }: Run): Participant[] {
  const moment = schedule.timeline.momentAt(0, schedule.timeline.terms.windows[0][0]);
  return reception.movers.flatMap(({ radio, member, drawn, at }) => {
    const sends = radio !== reception.radio;
    if (member > 0 || drawn || (sends && radio.terminal.tx?.atFluxLimit)) return [];
    const pose = at(moment);
    return typeof pose !== 'number' && !pose.scanning && isUnaimed(radio.terminal, pose.position)
      ? [radio.platform]
      : [];
  });
}

/** Those that do not depend on what the run finds. */
export function setupNotes(setup: Setup, study: Study): Note[] {
  const { sharing, runs, plan } = setup;
  const participants = participantsOf(setup);
  const active = runs.filter(({ reception }) => !reception.isAlone);
  const pairs =
    plan.options.model === 'terrain'
      ? runs.map(({ reception }) => ({ reception, pairs: terrestrialPairs(reception) }))
      : [];
  const isAloft = (pair: ParticipantRadio[]): boolean => pair.some(({ terminal }) => terminal.airborne);
  const aloftPercents = pairs.flatMap((each) =>
    each.pairs.some(isAloft) ? each.reception.receiver.criteria.map(({ timePercent }) => timePercent) : [],
  );
  const atFluxLimit = unique(
    active.flatMap(({ reception }) =>
      sendersOf(reception).flatMap(({ terminal, platform }) => (terminal.tx?.atFluxLimit ? [platform] : [])),
    ),
  );
  const flux = noteOnAll(note('info', 'statistics.flux-limit'), atFluxLimit, 'powerDbm');
  const isKeptOff =
    plan.request.separationKm === undefined &&
    active.some(({ reception }) => reception.deployments.length > 0 && !reception.radio.terminal.airborne);
  const notes: (Note | false)[] = [
    ...noteOnAll(note('caution', 'statistics.worst-pointing'), unique(active.flatMap(unaimedIn)), 'pointing'),
    ...unique(aloftPercents).flatMap(airNotes),
    ...(pairs.some((each) => each.pairs.length > 0) ? climateNotes(study) : []),
    ...flux.map((noted) => ({ ...noted, defaults: ['flux-limit.powerDbm'] })),
    ...orbitNotes(active, participants),
    isKeptOff &&
      concerning(
        note('info', 'statistics.kept-off', { distance: km(DEFAULTS.statistics.separationKm) }),
        onAnalysis('separationKm'),
      ),
    ...populationsOf(setup).flatMap((population) => deploymentNotes(population, setup)),
    ...participants.flatMap((participant) =>
      isPlatform(participant)
        ? []
        : notesOfEntry(sharing.participants.radiosOf(participant)[0].terminal, participant.id),
    ),
    // This also refuses a station that is underground, before any work.
    ...platformNotes(sharing.participants.scene, participants.filter(isPlatform), (platform) =>
      sharing.locator.whereabouts(platform),
    ),
  ];
  return notes.filter((noted) => noted !== false);
}

export function outcomeNotes({ participant, worst, outcomes, separationKm, powerCutDb }: Assessed): Note[] {
  const { reception, schedule, binding, distribution } = worst;
  const { verdict, trialsNeeded, events, criterion, shareOver } = binding;
  const [victim, time] = [named(participant), percent(criterion.timePercent)];
  if (reception.isAlone) return [];
  if (distribution.weight === 0)
    return [note('caution', 'statistics.never-counts', { victim, counted: reception.victims[0].counted })];
  const notes: Note[] = [];
  if (trialsNeeded !== undefined) {
    const days = Math.ceil((schedule.timeline.days * trialsNeeded) / schedule.trials);
    const isByDays = reception.sampling === 'steps' && reception.plan.request.days !== undefined;
    const values = { victim, time, trials: trialsNeeded, days, sampling: reception.sampling };
    const isTooLong = trialsNeeded > LIMITS.trials || (reception.sampling === 'steps' && days > LIMITS.days);
    const noted =
      trialsNeeded === Infinity || (isTooLong && binding.highDb < Infinity)
        ? note('caution', 'statistics.beyond-settling', { victim, time })
        : note('caution', isTooLong ? 'statistics.too-rare' : 'statistics.too-short', values);
    notes.push(concerning(noted, onAnalysis(isByDays ? 'days' : 'trials')));
  }
  if (events && !schedule.exact && events.count > 0 && events.count < ENOUGH_EVENTS && shareOver < RARE_SHARE)
    notes.push(note('info', 'statistics.few-events', { victim, count: events.count, enough: ENOUGH_EVENTS }));
  const isDiluted = (each: Outcome): boolean =>
    each.judged.some((one) => 100 * one.shareOver * each.schedule.dilution > one.criterion.timePercent);
  if (verdict === 'passes' && outcomes.some((each) => each.schedule.dilution > 1.01 && isDiluted(each)))
    notes.push(concerning(note('caution', 'statistics.diluted', { victim }), onAnalysis('interferers')));
  if (verdict !== 'passes') {
    const cause = powerCutDb < Infinity && sendersOf(reception).some(inOrbit) ? 'satellites' : 'length';
    if (separationKm === null) notes.push(note('caution', 'statistics.no-separation', { victim, cause }));
    if (verdict === 'fails' && powerCutDb === Infinity)
      notes.push(concerning(note('caution', 'statistics.no-cut', { victim }), onAnalysis('trials')));
    notes.push(
      ...reception.deployments.flatMap(({ population }) => (population.isImt ? imtPowerNote(population) : [])),
    );
  }
  if (outcomes.every(({ meanDb }) => meanDb === -Infinity))
    notes.push(note('info', 'statistics.nothing-arrives', { victim }));
  if (schedule.whileFlying && reception.victims[0].counted !== 'flight' && basisOf(worst) !== 'time') {
    const share = percent(round(100 * (schedule.flyingShare ?? 0), 1));
    notes.push(concerning(note('info', 'statistics.while-flying', { share }), onAnalysis('shareOf')));
  }
  return notes;
}
