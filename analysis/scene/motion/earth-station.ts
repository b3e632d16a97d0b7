import { look } from '../../../radio/space/frames.ts';
import type { Orbit } from '../../../radio/space/orbit.ts';
import { inSector, lowestElevationDeg } from '../../../radio/steering.ts';
import type { Pointing } from '../../../radio/types.ts';
import type { PlatformOf } from '../platform.ts';
import { type Pose, stillPose } from './pose.ts';
import type { SharingScene } from './sharing-scene.ts';
import { trackerOf } from './tracker.ts';

export interface Contact {
  member: number;
  /** Apparent, at the station. */
  axis: Pointing;
  rangeKm: number;
}

/** A station that follows a satellite while that is within its steering and above its terrain. */
export function earthStation(
  sharing: SharingScene,
  station: PlatformOf<'station'>,
  orbit: Orbit,
): { pose: Pose; contactAt(timeMs: number): Contact | undefined } {
  const { steering, airborne, tx, rx } = sharing.participants.scene.terminalOf(station);
  const frequencyGHz = (rx ?? tx)?.frequencyGHz ?? 0;
  const pose = stillPose({ ...sharing.locator.whereabouts(station).first[0], aims: [] });
  const skyline = airborne || pose.position.remote ? undefined : sharing.skylineAt(pose.position);

  const sight = (timeMs: number, member: number): Contact | undefined => {
    const { azimuthDeg, elevationDeg, rangeKm } = look(pose.vantage, orbit.at(timeMs, member).positionKm);
    if (elevationDeg < -10) return undefined;
    const { clearDeg, apparentDeg } = sharing.spaceRay(frequencyGHz, pose.position.antennaM, elevationDeg, airborne);
    const reached =
      clearDeg >= 0 &&
      apparentDeg >= lowestElevationDeg(steering, azimuthDeg) &&
      apparentDeg <= steering.maxElevationDeg &&
      (!steering.sector || inSector(steering.sector, azimuthDeg)) &&
      apparentDeg >= (skyline?.ridge(azimuthDeg)?.elevationDeg ?? -90);
    return reached ? { member, axis: { azimuthDeg, elevationDeg: apparentDeg }, rangeKm } : undefined;
  };
  const tracked = trackerOf(orbit.members, (timeMs, member) => 90 + (sight(timeMs, member)?.axis.elevationDeg ?? -91));
  return {
    pose,
    contactAt(timeMs) {
      const member = orbit.members === 1 ? 0 : tracked(timeMs);
      return member === undefined ? undefined : sight(timeMs, member);
    },
  };
}
