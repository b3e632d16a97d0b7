/** What a station of a deployment radiates at one moment. */
import { ratioOf } from '../../../common/decibels.ts';
import type { Random } from '../../../common/random.ts';
import {
  arrayFactor,
  arrayGainDbi,
  BASE_STATION_PANEL,
  elementGainDbi,
  inPanelFrame,
  phaseSteps,
} from '../../../radio/antennas/m2101.ts';
import { pointedBeam } from '../../../radio/beam.ts';
import * as imt from '../../../radio/imt.ts';
import type { Pointing } from '../../../radio/types.ts';
import type { Population } from './population.ts';

/** Gains in one direction, as ratios. */
export interface Radiation {
  /** In its channel, over the power and the fixed losses of the deployment's terminal. */
  whole: number;
  /** The same for a receiver so narrow that it lies within the blocks of one user. */
  narrow: number;
  /** Outside the channel, over the total radiated power of one base station or of one user. */
  base: number;
  user: number;
}

export type Use = (direction: Pointing) => Radiation;

/** The cell of a user that is deployed without its base station. */
const USUAL_CELL = { panel: BASE_STATION_PANEL, heightM: 6, tiltDeg: -10 };

function downlink(base: imt.BaseStation, random: Random): Use {
  const { panel, facing } = base;
  const beams = Array.from({ length: imt.USERS }, () =>
    phaseSteps(panel, imt.downlinkBeam(base, imt.drawUserPlace(random)).beam),
  );
  return (direction) => {
    const local = inPanelFrame(facing, direction);
    const steps = phaseSteps(panel, local);
    const element = ratioOf(elementGainDbi(panel, local));
    const radiation = { whole: 0, narrow: 0, base: element, user: 0 };
    for (const beam of beams) {
      radiation.narrow = element * arrayFactor(panel, beam, steps);
      radiation.whole += radiation.narrow / imt.USERS;
    }
    return radiation;
  };
}

/** `referenceDbm` is what the gains are counted from: the terminal's power less its fixed losses. */
function uplink(base: imt.BaseStation, count: number, referenceDbm: number, random: Random): Use {
  const users = Array.from({ length: count }, () => imt.drawUplink(base, imt.drawUserPlace(random), random));
  return (direction) => {
    const radiation = { whole: 0, narrow: 0, base: 0, user: 0 };
    for (const { panel, facing, beam, powerDbm } of users) {
      const local = inPanelFrame(facing, direction);
      const gain = ratioOf(
        powerDbm - imt.OHMIC_LOSS_DB - imt.BODY_LOSS_DB - referenceDbm + arrayGainDbi(panel, beam, local),
      );
      radiation.whole += gain;
      radiation.narrow = count * gain;
      radiation.user += ratioOf(elementGainDbi(panel, local) - imt.BODY_LOSS_DB);
    }
    return radiation;
  };
}

/** `axis` is where its dish points, or its panel faces. Only a cell of IMT reads `isDownlink`. */
export function drawUse({ terminal, terms }: Population, axis: Pointing, isDownlink: boolean, random: Random): Use {
  const { pattern, heightM, fixedLossDb, tx } = terminal;
  const { frequencyGHz = 0, powerDbm = 0 } = tx ?? {};
  if (terms.kind === 'imt-user') {
    const facing = { azimuthDeg: axis.azimuthDeg, elevationDeg: USUAL_CELL.tiltDeg };
    // A change of the terminal's power or losses moves all its levels alike.
    const referenceDbm = imt.MOST_USER_POWER_DBM - imt.OHMIC_LOSS_DB - imt.BODY_LOSS_DB;
    const use = uplink({ ...USUAL_CELL, facing, frequencyGHz }, 1, referenceDbm, random);
    // A narrow receiver lies within this user's blocks, or outside them.
    const density = imt.USERS * random() < 1 ? imt.USERS : 0;
    return (direction) => {
      const radiation = use(direction);
      return { ...radiation, narrow: density * radiation.whole };
    };
  }
  if (terms.kind === 'imt-base' && pattern.form === 'm2101') {
    const base = { panel: pattern.panel, facing: axis, heightM, frequencyGHz };
    return isDownlink ? downlink(base, random) : uplink(base, imt.USERS, powerDbm - fixedLossDb, random);
  }
  const beam = pointedBeam(terminal, axis);
  return ({ azimuthDeg, elevationDeg }) => {
    const gain = ratioOf(beam.eirpDbm(azimuthDeg, elevationDeg) - powerDbm);
    return { whole: gain, narrow: gain, base: 0, user: 0 };
  };
}
