/** What is wrong with an orbit as it is written. This needs no propagator, so a study is checked without loading one. */
import { allOf, type Phrase, say } from '../../messages/values.ts';
import type { Fault } from '../checks/faults.ts';
import { LIMITS } from '../limits.ts';
import type { StatedOrbit } from '../schema/satellite.ts';
import { quote } from '../text/spelling.ts';
import { parseTime } from '../text/times.ts';
import { epochFault, theoryFault } from './omm.ts';
import { tleFault, tleSets } from './tle.ts';

export const ORBIT_FORMS = ['longitudeDeg', 'altitudeKm', 'tle', 'omm'] as const;
const CIRCULAR = ['inclinationDeg', 'nodeDeg', 'phaseDeg', 'epoch', 'planes', 'perPlane', 'phasing', 'planeSpacingDeg'];

export function timeFault(text: string | undefined): Phrase | undefined {
  return text === undefined || !Number.isNaN(parseTime(text))
    ? undefined
    : say('fault.ambiguous-time', { text: quote(text) });
}

/** The first fault, with its path within the orbit. */
export function orbitFault(orbit: StatedOrbit): Fault | undefined {
  const forms = ORBIT_FORMS.filter((form) => orbit[form] !== undefined);
  if (forms.length === 0) return { path: [], cause: say('orbit.no-form') };
  const stray = forms[0] === 'altitudeKm' ? [] : CIRCULAR.filter((field) => orbit[field] !== undefined);
  if (forms.length + stray.length > 1)
    return { path: [], cause: say('orbit.two-forms', { fields: allOf([...forms, ...stray].map(quote)) }) };
  if (forms[0] === 'altitudeKm' && orbit.inclinationDeg === undefined)
    return { path: ['inclinationDeg'], cause: say('orbit.needs-inclination') };

  const sets = tleSets(orbit.tle ?? []);
  if (orbit.tle?.length === 0) return { path: ['tle'], cause: say('tle.wrong-line', { line: 1 }) };
  const count = sets.length || (orbit.omm?.length ?? (orbit.planes ?? 1) * (orbit.perPlane ?? 1));
  if (count > LIMITS.constellation)
    return { path: [], cause: say('orbit.too-many', { count, limit: LIMITS.constellation }) };
  for (const { lines, index } of sets) {
    const fault = tleFault(lines);
    if (fault) return { path: ['tle', index + fault.line], cause: fault.cause };
  }
  for (const [i, omm] of (orbit.omm ?? []).entries()) {
    const fault = theoryFault(omm) ?? epochFault(omm.EPOCH);
    if (fault) return { path: ['omm', i, ...fault.path], cause: fault.cause };
  }
  const cause = timeFault(orbit.epoch);
  return cause && { path: ['epoch'], cause };
}
