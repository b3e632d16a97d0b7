import { gainTowards } from '../antennas/pattern.ts';
import { inSector, lowestElevationDeg, powerLimitDbm, sectorWidthDeg } from '../steering.ts';
import type { Pointing, Terminal } from '../types.ts';

/** One end of a link, turned towards the other if it can turn. */
export interface Aim {
  beam: Pointing;
  /** The other end lies within the sector and the limits of elevation. A link never counts on a beam that cannot follow. */
  reaches: boolean;
  /** Of a fixed antenna: its gain towards the other end, below its peak. */
  pointingLossDb: number;
  /** After the power limits of the sector that the beam points into; −∞ without a transmitter. */
  powerDbm: number;
}

export function aimer({ steering, linkPattern, tx }: Terminal): (target: Pointing) => Aim {
  const { pointing, sector } = steering;
  const gainDbi = gainTowards(linkPattern);
  const fixedAzimuthDeg = sector && sectorWidthDeg(sector) === 0 ? sector.fromDeg : undefined;

  const canPoint = ({ azimuthDeg, elevationDeg }: Pointing): boolean =>
    elevationDeg >= lowestElevationDeg(steering, azimuthDeg) &&
    elevationDeg <= steering.maxElevationDeg &&
    (!sector || inSector(sector, azimuthDeg));

  return (target) => {
    const beam = pointing ?? (fixedAzimuthDeg === undefined ? target : { ...target, azimuthDeg: fixedAzimuthDeg });
    return {
      beam,
      reaches: beam === pointing || canPoint(beam),
      pointingLossDb: beam === target ? 0 : linkPattern.gainDbi - gainDbi(beam, target),
      powerDbm: Math.min(tx?.powerDbm ?? -Infinity, powerLimitDbm(steering, beam.azimuthDeg)),
    };
  };
}
