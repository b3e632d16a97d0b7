/** What a run leaves out or evens out, so that its pass is not the whole truth. */
import { DEG_PER_RAD } from '../../../common/numbers.ts';
import { concerning, type Note, note, onAnalysis, onEntry } from '../../../messages/notes.ts';
import { allOf, degrees, ghz } from '../../../messages/values.ts';
import { EARTH_RAD_PER_S, vantageAt } from '../../../radio/space/frames.ts';
import type { Orbit } from '../../../radio/space/orbit.ts';
import { farEnd } from '../../scene/links.ts';
import { airborneSpans, DAY_S } from '../../scene/motion/timeline.ts';
import { noteOnAll } from '../../scene/notes.ts';
import { isPlatform, type Participant, type ParticipantRadio } from '../../scene/participants.ts';
import { named } from '../../scene/platform.ts';
import { inOrbit, participantsOf, sendersOf } from './notes.ts';
import type { Run } from './outcome.ts';
import { orbitsOf, ownFlights } from './schedule.ts';
import { placesOf, type Setup } from './setup.ts';

/** The members of a higher constellation keep to their own parts of the Earth. */
const LOW_ORBIT_S = 6 * 3600;
/** A synchronous orbit that drifts less is taken to be held in its place. */
const HELD_DEG_A_DAY = 0.1;

/** How fast the ground track of an orbit of about one or two turns a day moves round the Earth, and in how many days. */
function driftOf({ periodS }: Orbit): { degADay: number; days: number } | undefined {
  const meanRadS = (2 * Math.PI) / periodS;
  const turns = Math.round(meanRadS / EARTH_RAD_PER_S);
  const degADay = Math.abs(meanRadS / turns - EARTH_RAD_PER_S) * DAY_S * DEG_PER_RAD;
  return turns >= 1 && turns <= 2 && degADay > HELD_DEG_A_DAY ? { degADay, days: 360 / turns / degADay } : undefined;
}

function driftNotes({ reception, schedule }: Run): Note[] {
  const { days, terms } = schedule.timeline;
  const coveredDays = Math.min(days, terms.dates * terms.cycleDays);
  return orbitsOf(reception).flatMap((orbit) => {
    const drift = driftOf(orbit);
    if (!drift || coveredDays >= drift.days) return [];
    const values = { drift: degrees(drift.degADay, 2), days: Math.ceil(drift.days) };
    return concerning(note('caution', 'statistics.drifts', values), onAnalysis('days'));
  });
}

function outsideNotes({ reception }: Run): Note[] {
  const { area, radio, meetings } = reception;
  if (!area) return [];
  const isOutside = (participant: Participant): boolean =>
    placesOf(meetings.sharing, participant).some((place) => !area.contains(vantageAt(place, 0).positionKm));
  const left = [...new Set(sendersOf(reception).map(({ platform }) => platform))].filter(isOutside);
  const values = { sensor: named(radio.platform), interferers: allOf(left.map(named), 3) };
  return left.length > 0
    ? [concerning(note('caution', 'statistics.outside-area', values), onEntry(radio.platform.id, 'measureAt'))]
    : [];
}

/** The interferers that are never on while the victim listens. */
function absentIn({ reception, schedule }: Run): Participant[] {
  const { clock, meetings, interferers } = reception;
  const { windows } = schedule.timeline.terms;
  const isAbsent = ({ mover }: (typeof interferers)[0]): boolean => {
    if (mover.motion === 'none') return typeof mover.at(schedule.timeline.momentAt(0, 0)) === 'number';
    const spans = clock ? airborneSpans(meetings.sharing.locator, ownFlights(reception, [mover]), clock) : [];
    return (
      spans.length > 0 && !spans.some(([fromS, toS]) => windows.some(([startS, endS]) => fromS < endS && toS > startS))
    );
  };
  const present = new Set(interferers.filter((each) => !isAbsent(each)).map(({ mover }) => mover.radio.platform));
  return interferers.map(({ mover }) => mover.radio.platform).filter((participant) => !present.has(participant));
}

/** The other ends of the interferers' links that are not interferers themselves, though they send in the victim's channel. */
function partnersLeftOut({ sharing: { participants }, interferers, runs }: Setup): Participant[] {
  const listed = new Set(interferers);
  const unlisted = interferers
    .filter(isPlatform)
    .flatMap((one) => participants.scene.radiosOf(one).flatMap(({ links }) => links.map((link) => farEnd(link, one))))
    .filter((partner) => !listed.has(partner));
  const sendsInto = (from: ParticipantRadio, to: ParticipantRadio): boolean => {
    const [{ tx }, { rx }] = [from.terminal, to.terminal];
    if (!tx || !rx || !participants.interferes(from, to)) return false;
    return 2000 * Math.abs(tx.frequencyGHz - rx.frequencyGHz) < tx.bandwidthMHz + rx.bandwidthMHz;
  };
  return runs.flatMap(({ reception }) =>
    unlisted.filter((partner) => participants.radiosOf(partner).some((radio) => sendsInto(radio, reception.radio))),
  );
}

export function reserveNotes(setup: Setup): Note[] {
  const { sharing, runs } = setup;
  const active = runs.filter(({ reception }) => !reception.isAlone);
  const on = (noted: Note, participants: Participant[], field?: string): Note[] =>
    noteOnAll(noted, [...new Set(participants)], field);
  const victims = active.map(({ reception }) => reception.radio.platform);
  const isMixed = (participant: Participant): boolean => {
    if (participant.kind !== 'satellite') return participant.kind === 'deployment';
    const { members, pattern, periodS } = sharing.spacecraftOf(participant).orbit;
    return members > 1 && (!pattern || periodS > LOW_ORBIT_S);
  };
  const followers = active.flatMap(({ reception }) =>
    reception.movers.flatMap(({ counted, radio }) => (counted === 'contact' ? radio.platform : [])),
  );
  const isTorn = (participant: Participant): boolean =>
    participant.entry.partner === undefined &&
    !('aimAt' in participant.entry) &&
    sharing.participants.spacePartnersOf(participant).length > 1;
  const unbound = active
    .flatMap(({ reception }) => (inOrbit(reception.radio) ? sendersOf(reception) : []))
    .filter(({ terminal }) => terminal.tx?.atFluxLimit);
  return [
    ...on(
      note('caution', 'statistics.area-drawn'),
      participantsOf(setup).filter(({ kind }) => kind === 'area'),
    ),
    ...on(note('caution', 'statistics.pooled'), victims.filter(isMixed)),
    ...on(note('caution', 'statistics.several-partners'), [...new Set(followers)].filter(isTorn), 'partner'),
    ...on(
      note('caution', 'statistics.flux-in-orbit'),
      unbound.map(({ platform }) => platform),
      'powerDbm',
    ),
    ...on(note('caution', 'statistics.partner-left-out'), partnersLeftOut(setup)),
    ...on(note('caution', 'statistics.never-on'), active.flatMap(absentIn)),
    ...runs.flatMap(({ reception }) =>
      reception.offChannel.flatMap(({ platform, terminal }) =>
        on(
          note('caution', 'statistics.usual-channel', { frequency: ghz(terminal.tx?.frequencyGHz ?? 0) }),
          [platform],
          'frequencyGHz',
        ),
      ),
    ),
    ...active.flatMap(driftNotes),
    ...active.flatMap(outsideNotes),
  ];
}
