import { inBand } from '../catalogue/bands.ts';
import { fdrDb } from '../masks.ts';
import { Rain } from '../rain.ts';
import type { Medium } from '../slant/absorption.ts';
import type { Polarization, Terminal } from '../types.ts';

/** A stated sensitivity already allows for the little that a matched receiver's filters cut off. */
const MATCHED_FILTER_DB = 0.5;
const CROSS_POLAR_DB = 20;

/** The terms of one direction of a link that do not depend on where its ends are. */
export interface Direction {
  medium: Medium;
  rain: Rain | undefined;
  txGainDbi: number;
  rxGainDbi: number;
  /** Feeders and radomes at both ends. */
  fixedLossDb: number;
  /** Of unlike polarisations, and of an emission that is off tune or wider than the receiver. */
  mismatchDb: number;
  sensitivityDbm: number;
  processingGainDb: number;
}

/** Whether `to` can be tuned to what `from` sends. */
export function canHear(from: Terminal, to: Terminal): boolean {
  if (!from.tx || !to.rx) return false;
  return from.tx.frequencyGHz === to.rx.frequencyGHz || inBand(to.rx.tuningGHz, from.tx.frequencyGHz);
}

/** The receiver is taken as tuned to the transmitter. Undefined where it cannot be. */
export function direction(conditions: LinkConditions, from: Terminal, to: Terminal): Direction | undefined {
  if (!from.tx || !to.rx || !canHear(from, to)) return undefined;
  const { frequencyGHz } = from.tx;
  const { rain, waterVapourGm3, kFactor } = conditions;
  const filterDb = fdrDb(from.tx, { ...to.rx, frequencyGHz });
  return {
    medium: { frequencyGHz, waterVapourGm3, kFactor },
    rain:
      rain &&
      new Rain({
        frequencyGHz,
        polarization: from.polarization,
        rateMmH: rain.rateMmH,
        timePercent: 100 - rain.availabilityPercent,
      }),
    txGainDbi: from.linkPattern.gainDbi,
    rxGainDbi: to.linkPattern.gainDbi,
    fixedLossDb: from.fixedLossDb + to.fixedLossDb,
    mismatchDb: polarizationLossDb(from.polarization, to.polarization) + (filterDb > MATCHED_FILTER_DB ? filterDb : 0),
    // A type that states no sensitivity is taken to need a signal as strong as its noise.
    sensitivityDbm: to.rx.sensitivityDbm ?? to.rx.noiseDbm,
    processingGainDb: to.rx.processingGainDb,
  };
}

function polarizationLossDb(a: Polarization, b: Polarization): number {
  if (a === b) return 0;
  return a === 'circular' || b === 'circular' ? 3 : CROSS_POLAR_DB;
}

/** What a wanted link must allow for, with every default applied. Plain data: it serves as a result's parameters. */
export interface LinkConditions {
  fadeMarginDb: number;
  waterVapourGm3: number;
  kFactor?: number;
  rain?: { rateMmH: number; availabilityPercent: number; rainHeightM: number; latitudeDeg: number };
}
