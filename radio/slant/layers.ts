// The layered ray trace of Rec. ITU-R P.676-12 Annex 1 §2.2, in the form that P.528-5 uses. Heights are km.

import { EARTH_RADIUS_KM } from '../../common/earth.ts';
import { refractiveIndex } from './atmosphere.ts';
import type { GasProfile } from './gas.ts';

export interface Trace {
  lengthKm: number;
  gasDb: number;
  /** At sea level. */
  rangeKm: number;
  /** The ray's climb where it ends. */
  arrivalRad: number;
}

const GROWTH = Math.exp(0.01);

function layerNumber(heightKm: number): number {
  return 1 + 100 * Math.log(1 + 1e4 * heightKm * (GROWTH - 1));
}

/** Uniform shells between two heights at or above sea level, each 1 % thicker than the one below. */
export class Layers {
  private readonly radiiKm: number[];
  private readonly indices: number[] = [];
  private readonly gasDbPerKm: number[] = [];

  constructor(lowKm: number, highKm: number, gas: GasProfile) {
    const count = highKm > lowKm ? Math.ceil(layerNumber(highKm)) - Math.floor(layerNumber(lowKm)) : 0;
    let thicknessKm = ((highKm - lowKm) * (GROWTH - 1)) / Math.expm1(count / 100);
    let floorKm = lowKm;
    this.radiiKm = [EARTH_RADIUS_KM + lowKm];
    for (let k = 0; k < count; k++) {
      this.indices.push(refractiveIndex(floorKm + thicknessKm / 2));
      this.gasDbPerKm.push(gas(floorKm + thicknessKm / 2));
      floorKm += thicknessKm;
      thicknessKm *= GROWTH;
      this.radiiKm.push(EARTH_RADIUS_KM + floorKm);
    }
  }

  /** The ray that leaves the bottom at an elevation of 0 or more. */
  trace(elevationRad: number): Trace {
    const { radiiKm, indices, gasDbPerKm } = this;
    const invariantKm = radiiKm[0] * Math.cos(elevationRad) * indices[0];
    let lengthKm = 0;
    let gasDb = 0;
    let angle = 0;
    let arrivalTangent = 0;
    for (let k = 0; k < indices.length; k++) {
      // Within a shell the ray is straight, and its line passes the Earth's centre at this distance.
      const missKm = k === 0 ? radiiKm[0] * Math.cos(elevationRad) : Math.min(radiiKm[k], invariantKm / indices[k]);
      const entryKm = Math.sqrt((radiiKm[k] - missKm) * (radiiKm[k] + missKm));
      const exitKm = Math.sqrt((radiiKm[k + 1] - missKm) * (radiiKm[k + 1] + missKm));
      lengthKm += exitKm - entryKm;
      gasDb += gasDbPerKm[k] * (exitKm - entryKm);
      angle += Math.atan((missKm * (exitKm - entryKm)) / (missKm * missKm + entryKm * exitKm));
      arrivalTangent = exitKm / missKm;
    }
    return { lengthKm, gasDb, rangeKm: EARTH_RADIUS_KM * angle, arrivalRad: Math.atan(arrivalTangent) };
  }
}

/** The ray that is level at one height, up to another. From 0 km, its range is the distance to the sea horizon. */
export function traceFromLevel(levelKm: number, highKm: number, gas: GasProfile): Trace {
  return new Layers(levelKm, highKm, gas).trace(0);
}

/** The ray that sinks from `lowKm` until it is level at `tangentKm`, then rises to `highKm`. */
export function traceThroughTangent(lowKm: number, tangentKm: number, highKm: number, gas: GasProfile): Trace {
  const down = traceFromLevel(tangentKm, lowKm, gas);
  const up = traceFromLevel(tangentKm, highKm, gas);
  return {
    lengthKm: down.lengthKm + up.lengthKm,
    gasDb: down.gasDb + up.gasDb,
    rangeKm: down.rangeKm + up.rangeKm,
    arrivalRad: up.arrivalRad,
  };
}
