/** What a run must say of its dates and its orbits. */
import { RAD_PER_DEG } from '../../../common/numbers.ts';
import { concerning, type Note, note, onAnalysis, onEntry } from '../../../messages/notes.ts';
import { km, moment } from '../../../messages/values.ts';
import { cross, J2000_MS, lengthOf } from '../../../radio/space/frames.ts';
import { neighboursAt } from '../../../radio/space/neighbours.ts';
import { membersOf, type Orbit, secularRates, semiMajorAxisKm } from '../../../radio/space/orbit.ts';
import { FRESH_DAYS } from '../../../study/space/ephemeris.ts';
import { isoTime } from '../../../study/text/times.ts';
import { crossLinksOf } from '../../scene/motion/orbiting.ts';
import { DAY_S } from '../../scene/motion/timeline.ts';
import type { Participant } from '../../scene/participants.ts';
import type { Run } from './outcome.ts';
import { orbitsOf } from './schedule.ts';

const SUN_RAD_PER_S = (2 * Math.PI) / (365.2422 * DAY_S);
/** Any low orbit that is given in metres is higher, and few real ones are. */
const SUSPECT_KM = 150_000;

/** Whether its plane turns less than half way round against the Sun, so that it comes by at some hours and not at others. */
function keepsHours(orbit: Orbit, startMs: number, days: number): boolean {
  if (orbit.speedKmS === 0 || (orbit.pattern?.planes ?? 1) > 2) return false;
  const { positionKm, velocityKmS } = orbit.at(startMs);
  const normal = cross(positionKm, velocityKmS);
  const radiusKm = semiMajorAxisKm((2 * Math.PI) / orbit.periodS);
  const { nodeRadS } = secularRates(radiusKm, Math.acos(normal[2] / lengthOf(normal)) / RAD_PER_DEG);
  return Math.abs(nodeRadS - SUN_RAD_PER_S) * days * DAY_S < Math.PI;
}

function dateNotes({ reception, schedule }: Run): Note[] {
  const { clock, plan } = reception;
  const { days, terms } = schedule.timeline;
  const notes: Note[] = [];
  if (terms.anyHour) notes.push(note('info', 'statistics.any-hour'));
  else if (clock && orbitsOf(reception).some((orbit) => keepsHours(orbit, terms.startMs, days)))
    notes.push(concerning(note('caution', 'statistics.same-hour'), onEntry(clock.id, 'startTime')));
  if (terms.startMs === J2000_MS && plan.request.start === undefined)
    notes.push(
      concerning(note('info', 'statistics.no-date', { start: moment(isoTime(J2000_MS)) }), onAnalysis('start')),
    );
  return notes;
}

/** Of each constellation of element sets whose cross-links point. */
function formationNotes({ reception, schedule }: Run): Note[] {
  const { sharing } = reception.meetings;
  const aimed = reception.movers.filter(({ radio }) => radio === reception.radio || !radio.terminal.tx?.atFluxLimit);
  return [...new Set(aimed.map(({ radio }) => radio.platform))].flatMap((participant) => {
    if (participant.kind !== 'satellite') return [];
    const { orbit } = sharing.spacecraftOf(participant);
    if (!orbit.sets || crossLinksOf(sharing, participant).length === 0) return [];
    const isAlone = (member: number): boolean =>
      Object.values(neighboursAt(orbit, member, schedule.timeline.terms.startMs)).every((other) => other === undefined);
    const count = membersOf(orbit).filter(isAlone).length;
    return [
      note('info', 'statistics.links-found'),
      ...(count > 0 ? [note('caution', 'statistics.unlinked', { count, members: orbit.members })] : []),
    ].map((noted) => concerning(noted, onEntry(participant.id, 'orbit')));
  });
}

export function orbitNotes(active: Run[], participants: Participant[]): Note[] {
  const days = Math.round(Math.max(0, ...active.map(({ schedule }) => schedule.daysFromEpoch)));
  return [
    ...participants.flatMap(({ id, kind, entry }) => {
      const altitudeKm = (kind === 'satellite' && entry.orbit?.altitudeKm) || 0;
      const noted = note('caution', 'statistics.very-high', { altitude: km(altitudeKm) });
      return altitudeKm >= SUSPECT_KM ? concerning(noted, onEntry(id, 'orbit.altitudeKm')) : [];
    }),
    ...(days > FRESH_DAYS
      ? [concerning(note('info', 'statistics.far-from-epoch', { days }), onAnalysis('start'))]
      : []),
    ...active.filter(({ schedule }) => schedule.dated).flatMap(dateNotes),
    ...active.flatMap(formationNotes),
  ];
}
