import { edgePlaces, widthKm } from '../../../common/geometry/shape.ts';
import { round } from '../../../common/numbers.ts';
import { concerning, type Note, note, onAnalysis, onEntry } from '../../../messages/notes.ts';
import { allOf, km, percent, say, typeEntry, type Value } from '../../../messages/values.ts';
import { climateNotes, DEFAULTS } from '../../../study/defaults.ts';
import { LIMITS } from '../../../study/limits.ts';
import type { Study } from '../../../study/schema/study.ts';
import { notesOfEntry } from '../../../study/terminal/notes.ts';
import { airNotes } from '../../coupling/air-path.ts';
import { modelsOf, recommendation } from '../../coupling/facts.ts';
import type { Population } from '../../scene/deployment/population.ts';
import { isUnaimed } from '../../scene/motion/terrestrial.ts';
import { noteOnAll, platformNotes } from '../../scene/notes.ts';
import { isPlatform, type Party, type PartyRadio } from '../../scene/parties.ts';
import { named } from '../../scene/platform.ts';
import type { Assessed } from './assessed.ts';
import type { Case } from './case.ts';
import type { Outcome, Run } from './outcome.ts';
import { basisOf } from './present.ts';
import type { Setup } from './setup.ts';

/** With fewer, a share of the time is not known to a fifth of itself. */
const ENOUGH_EVENTS = 100;
const RARE_SHARE = 0.1;
/** By then a satellite may be tens of kilometres from where its element set puts it. */
const FRESH_DAYS = 7;

const unique = <Item>(items: Item[]): Item[] => [...new Set(items)];

/** The transmitters that share a channel with a receiver. */
export function sendersOf({ interferers, deployments, meetings }: Case): PartyRadio[] {
  const deployed = deployments.map(({ population }) => meetings.stage.parties.radiosOf(population.party)[0]);
  return [...interferers.map(({ mover }) => mover.radio), ...deployed];
}

export function partiesOf({ runs }: Setup): Party[] {
  return unique(runs.flatMap(({ open }) => [open.radio, ...sendersOf(open)].map(({ platform }) => platform)));
}

export function populationsOf({ runs, stage, victims }: Setup): Population[] {
  const own = victims.flatMap((party) => (party.kind === 'deployment' ? [stage.populationOf(party)] : []));
  return unique([...own, ...runs.flatMap(({ open }) => open.deployments.map(({ population }) => population))]);
}

export const inOrbit = ({ platform }: PartyRadio): boolean => platform.kind === 'satellite';

/** The ends of each path that has no satellite on it. */
function terrestrialPairs(open: Case): [PartyRadio, PartyRadio][] {
  return inOrbit(open.radio)
    ? []
    : sendersOf(open).flatMap((sender) => (inOrbit(sender) ? [] : [[sender, open.radio]]));
}

export function modelsFor(setup: Setup): Value[] {
  const { model } = setup.plan.options;
  const populations = populationsOf(setup);
  const ends = unique(setup.runs.flatMap(({ open }) => terrestrialPairs(open).flat())).map(({ terminal }) => terminal);
  const satellites = partiesOf(setup).flatMap((party) =>
    party.kind === 'satellite' ? [setup.stage.spacecraftOf(party)] : [],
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

function deploymentNotes(population: Population, setup: Setup): Note[] {
  const { party, terms, terminal, shape } = population;
  const on = (noted: Note, field?: string): Note => concerning(noted, onEntry(party.id, field));
  const notes = [
    ...shape.notes,
    on(note('info', 'deployment.network', { network: terms.network ?? 'redrawn' }), 'network'),
  ];
  const usual = [
    ...(terms.kind === 'imt-base' ? (['activePercent', 'downlinkPercent'] as const) : []),
    ...(population.isImt ? (['unwanted'] as const) : []),
    ...(terms.kind === 'gdt' || terms.kind === 'aircraft' ? (['altitudeM'] as const) : []),
    ...(terms.linkKm === undefined ? [] : (['linkKm'] as const)),
  ].filter((field) => party.entry[field] === undefined && terms[field] !== undefined);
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
  const rim = edgePlaces(shape, Math.max(widthKm(shape) / 20, 1));
  if (setup.plan.options.model === 'terrain' && rim.some((place) => population.siteAt(place).remote))
    notes.push(on(note('info', 'deployment.beyond-terrain'), 'geometry'));
  return notes;
}

/** The parties with a directional antenna that nothing points. */
function unaimedIn({ open, schedule }: Run): Party[] {
  const moment = schedule.timeline.momentAt(0, schedule.timeline.terms.windows[0][0]);
  return open.movers.flatMap(({ radio, member, drawn, at }) => {
    const sends = radio !== open.radio;
    if (member > 0 || drawn || (sends && radio.terminal.tx?.atFluxLimit)) return [];
    const pose = at(moment);
    return typeof pose !== 'number' && !pose.scanning && isUnaimed(radio.terminal, pose.position)
      ? [radio.platform]
      : [];
  });
}

/** Those that do not depend on what the run finds. */
export function setupNotes(setup: Setup, study: Study): Note[] {
  const { stage, runs, plan } = setup;
  const parties = partiesOf(setup);
  const active = runs.filter(({ open }) => !open.isAlone);
  const pairs =
    plan.options.model === 'terrain' ? runs.map(({ open }) => ({ open, pairs: terrestrialPairs(open) })) : [];
  const isAloft = (pair: PartyRadio[]): boolean => pair.some(({ terminal }) => terminal.airborne);
  const aloftPercents = pairs.flatMap((each) =>
    each.pairs.some(isAloft) ? each.open.receiver.criteria.map(({ timePercent }) => timePercent) : [],
  );
  const atFluxLimit = unique(
    active.flatMap(({ open }) =>
      sendersOf(open).flatMap(({ terminal, platform }) => (terminal.tx?.atFluxLimit ? [platform] : [])),
    ),
  );
  const flux = noteOnAll(note('info', 'statistics.flux-limit'), atFluxLimit, 'powerDbm');
  const days = Math.round(Math.max(0, ...active.map(({ schedule }) => schedule.daysFromEpoch)));
  const isKeptOff =
    plan.request.separationKm === undefined &&
    active.some(({ open }) => open.deployments.length > 0 && !open.radio.terminal.airborne);
  const notes: (Note | false)[] = [
    ...noteOnAll(note('caution', 'statistics.worst-pointing'), unique(active.flatMap(unaimedIn)), 'pointing'),
    ...unique(aloftPercents).flatMap(airNotes),
    ...(pairs.some((each) => each.pairs.length > 0) ? climateNotes(study) : []),
    ...flux.map((noted) => ({ ...noted, defaults: ['flux-limit.powerDbm'] })),
    days > FRESH_DAYS && concerning(note('info', 'statistics.far-from-epoch', { days }), onAnalysis('start')),
    active.some(({ schedule }) => schedule.dated && schedule.timeline.terms.anyHour) &&
      note('info', 'statistics.any-hour'),
    isKeptOff &&
      concerning(
        note('info', 'statistics.kept-off', { distance: km(DEFAULTS.statistics.separationKm) }),
        onAnalysis('separationKm'),
      ),
    ...populationsOf(setup).flatMap((population) => deploymentNotes(population, setup)),
    ...parties.flatMap((party) =>
      isPlatform(party) ? [] : notesOfEntry(stage.parties.radiosOf(party)[0].terminal, party.id),
    ),
    // This also refuses a station that is underground, before any work.
    ...platformNotes(stage.parties.scene, parties.filter(isPlatform), (platform) =>
      stage.locator.whereabouts(platform),
    ),
  ];
  return notes.filter((noted) => noted !== false);
}

export function outcomeNotes({ party, worst, outcomes, separationKm }: Assessed): Note[] {
  const { open, schedule, binding, distribution } = worst;
  const { verdict, trialsNeeded, events, criterion, shareOver } = binding;
  const [victim, time] = [named(party), percent(criterion.timePercent)];
  if (open.isAlone) return [];
  if (distribution.weight === 0)
    return [note('caution', 'statistics.never-counts', { victim, counted: open.victims[0].counted })];
  const notes: Note[] = [];
  if (trialsNeeded !== undefined) {
    const days = Math.ceil((schedule.timeline.days * trialsNeeded) / schedule.trials);
    const isByDays = open.sampling === 'steps' && (open.plan.request.days !== undefined || schedule.daysFromEpoch > 0);
    const noted =
      trialsNeeded > LIMITS.trials || (isByDays && days > LIMITS.days)
        ? note('caution', 'statistics.beyond-settling', { victim, time })
        : note('caution', 'statistics.too-short', {
            victim,
            time,
            trials: trialsNeeded,
            days,
            sampling: open.sampling,
          });
    notes.push(concerning(noted, onAnalysis(isByDays ? 'days' : 'trials')));
  }
  if (events && !schedule.exact && events.count > 0 && events.count < ENOUGH_EVENTS && shareOver < RARE_SHARE)
    notes.push(note('info', 'statistics.few-events', { victim, count: events.count, enough: ENOUGH_EVENTS }));
  const isDiluted = (each: Outcome): boolean =>
    each.judged.some((one) => 100 * one.shareOver * each.schedule.dilution > one.criterion.timePercent);
  if (verdict === 'passes' && outcomes.some((each) => each.schedule.dilution > 1.01 && isDiluted(each)))
    notes.push(concerning(note('caution', 'statistics.diluted', { victim }), onAnalysis('interferers')));
  if (verdict !== 'passes' && separationKm === null)
    notes.push(note('caution', 'statistics.no-separation', { victim }));
  if (schedule.whileFlying && open.victims[0].counted !== 'flight' && basisOf(worst) !== 'time') {
    const share = percent(round(100 * (schedule.flyingShare ?? 0), 1));
    notes.push(concerning(note('info', 'statistics.while-flying', { share }), onAnalysis('shareOf')));
  }
  return notes;
}
