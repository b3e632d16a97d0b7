import { DEG_PER_RAD } from '../../../common/numbers.ts';
import { airClutterDb } from '../../../radio/air/conditions.ts';
import { AirSweep } from '../../../radio/air/sweep.ts';
import { clutterPercentOf } from '../../../radio/p2108.ts';
import { Bearing, Placement } from '../../../radio/placement.ts';
import type { Radial } from '../../../terrain/types.ts';
import type { Task } from '../../context.ts';
import { otherAntennaM, type Pairing } from '../../coupling/pairing.ts';
import type { Position } from '../../scene/position.ts';
import { azimuthOf, type Fan, startKm, type Wedge } from '../fan.ts';
import type { Grid } from '../grid.ts';
import { paintDisc, RadialOnFrame } from '../paint.ts';
import { TABLE_MARGIN_DB } from './mapper.ts';
import { airGainsOf, conditionsOf } from './pair.ts';

export interface StationPlan {
  pairing: Pairing;
  site: Position;
  fan: Fan;
  stepM: number;
  coupling: Grid[];
}

/** A point stands for all within this share of the fan's spacing. */
const POINT_REACH = 0.75;

/** Paints the coupling between one station on the ground and an aircraft, along the station's exact radials. */
export const sweepStation: Task<StationPlan, Wedge, void> = {
  name: 'air/sweepStation',
  prepare({ pairing, site, fan, stepM, coupling }, terrain) {
    const { frame } = coupling[0];
    const sweep = new AirSweep(conditionsOf(pairing), site.lat);
    const onFrame = new RadialOnFrame(frame);
    const gains = pairing.cases.map(airGainsOf);
    const [home, aircraft] = [new Placement().cover(site), new Placement()];
    const [outward, back] = [new Bearing(), new Bearing()];
    const reachKm = POINT_REACH * fan.spacingKm;
    // The fourth point of a radial is the first that the models take, so a small map needs shorter steps.
    const fineStepM = Math.min(stepM, (1000 * fan.spacingKm) / 4);
    const stride = Math.floor((1000 * fan.spacingKm) / fineStepM);
    let radial: Radial | undefined;

    const paintPoint = (line: Radial, k: number): void => {
      const aircraftM = otherAntennaM(pairing, line.heightM[k]);
      const riseKm = Math.abs(aircraftM - site.antennaM) / 1000;
      const slantKm = Math.hypot(line.distanceKm[k], riseKm);
      const nearestKm = Math.max(Math.hypot(Math.max(line.distanceKm[k] - reachKm, 0), riseKm), 0.001);
      sweep.moveTo(k, aircraftM);
      aircraft.moveTo(line.lat[k], line.lon[k]);
      aircraft.face(home, back);
      outward.slackDeg = back.slackDeg = (DEG_PER_RAD * reachKm) / nearestKm;
      outward.tiltDeg = back.tiltDeg = (outward.slackDeg * riseKm) / slantKm;
      const { stationElevationDeg: outDeg, aircraftElevationDeg: backDeg } = sweep;
      for (let i = 0; i < gains.length; i++) {
        const { station, frequencyGHz } = gains[i];
        const couplingDb =
          station.mostDbi(outward, outDeg, outDeg, home.aims) +
          gains[i].aircraft.mostDbi(back, backDeg, backDeg, aircraft.aims) -
          airClutterDb(clutterPercentOf(station.terminal, site.heightM), frequencyGHz, outDeg + outward.tiltDeg) -
          sweep.lossDb(i);
        const marginDb = TABLE_MARGIN_DB + 20 * Math.log10(slantKm / nearestKm);
        paintDisc(coupling[i], onFrame.x[k], onFrame.y[k], reachKm + frame.cellKm / 2, couplingDb + marginDb);
      }
    };

    return ({ first, end }) => {
      for (let index = first; index < end; index++) {
        const azimuthDeg = azimuthOf(fan, index);
        radial = terrain.radial(site, azimuthDeg, fan.radiusKm, fineStepM, radial);
        outward.azimuthDeg = azimuthDeg;
        onFrame.follow(radial);
        sweep.start(radial, site.antennaM);
        const start = Math.max(3, Math.floor((1000 * startKm(fan, index)) / fineStepM));
        for (let k = start; k < radial.count; k += stride) paintPoint(radial, k);
      }
    };
  },
};
