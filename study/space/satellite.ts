/** A satellite of a study, with its type's defaults applied: its orbit, and what its beams follow. */

import { say } from '../../messages/values.ts';
import type { InOrbit } from '../../radio/catalogue/station-type.ts';
import { J2000_MS } from '../../radio/space/frames.ts';
import { circularOrbit, geostationaryOrbit, type Orbit } from '../../radio/space/orbit.ts';
import type { Scan } from '../../radio/space/scan.ts';
import type { Satellite, StatedOrbit } from '../schema/satellite.ts';
import { type Definitions, equippedSatellite, type Path, trace } from '../terminal/lookup.ts';
import { parseTime } from '../text/times.ts';
import { elementOrbit } from './elements.ts';
import { orbitFault } from './orbit-faults.ts';
import { memberTitle, setsOf } from './sets.ts';

export interface Spacecraft extends Pick<InOrbit, 'crossLinks' | 'measurementAreaKm2'> {
  stated: StatedOrbit;
  orbit: Orbit;
  scan?: Scan;
  /** The user that a relay follows where the study names none. */
  user?: Orbit;
}

function circular({ altitudeKm = 0, inclinationDeg = 0, planes = 1, ...rest }: StatedOrbit): Orbit {
  const { nodeDeg = 0, phaseDeg = 0, epoch, perPlane = 1, phasing = 0, planeSpacingDeg = 360 / planes } = rest;
  const epochMs = epoch === undefined ? J2000_MS : parseTime(epoch);
  const pattern = { planes, perPlane, phasing, planeSpacingDeg };
  return circularOrbit({ altitudeKm, inclinationDeg, nodeDeg, phaseDeg, epochMs, ...pattern });
}

/** `path` is where the satellite stands in the study. A decayed orbit is refused when it is asked for a position. */
export function spacecraftOf(study: Definitions, entry: Satellite, path?: Path): Spacecraft {
  const { base, refuse } = trace(study, equippedSatellite(entry), path);
  const { orbit: usual, scan: usualScan, userOrbit, crossLinks, measurementAreaKm2 } = base.inOrbit ?? {};
  const stated: StatedOrbit | undefined = entry.orbit ?? usual;
  if (!stated) throw refuse('orbit', say('orbit.no-form'));
  const fault = orbitFault(stated);
  if (fault) throw refuse('orbit', fault.cause);

  const sets = setsOf(stated);
  const orbit =
    sets.length > 0
      ? elementOrbit(sets, (member, cause) =>
          refuse(
            'orbit',
            sets.length > 1 ? say('orbit.of-member', { member: memberTitle(sets, member), cause }) : cause,
          ),
        )
      : stated.longitudeDeg === undefined
        ? circular(stated)
        : geostationaryOrbit(stated.longitudeDeg);

  const { kind, offNadirDeg, halfArcDeg } = { ...usualScan, ...entry.scan };
  if (entry.scan && (!kind || (kind !== 'nadir' && offNadirDeg === undefined)))
    throw refuse('scan', say('satellite.scan-incomplete'));
  const isAimed = (entry.pointing ?? entry.aimAt ?? entry.partner) !== undefined;
  if ([entry.pointing, entry.aimAt, entry.partner, entry.scan].filter((aim) => aim !== undefined).length > 1)
    throw refuse(entry.aimAt ? 'aimAt' : entry.scan ? 'scan' : 'pointing', say('satellite.two-aims'));
  const scan = kind && !isAimed ? { kind, offNadirDeg: offNadirDeg ?? 0, halfArcDeg } : undefined;
  return {
    stated,
    orbit,
    scan,
    user: userOrbit && !isAimed && !scan ? circular(userOrbit) : undefined,
    crossLinks: crossLinks && !isAimed && !scan,
    measurementAreaKm2: scan && (entry.measurementAreaKm2 ?? measurementAreaKm2),
  };
}
