import { powerSumDb } from '../../common/decibels.ts';
import { leastBy } from '../../common/numbers.ts';
import type { Beam } from '../../radio/beam.ts';
import { criterionNoiseDbm, fdrDb } from '../../radio/masks.ts';
import type { Criterion, Terminal } from '../../radio/types.ts';

/** The terms of one criterion between a transmitter and a receiver that do not depend on where the two are. */
export interface Terms {
  frequencyGHz: number;
  timePercent: number;
  criterionDb: number;
  powerDbm: number;
  /** Feeders and radomes, at both ends. */
  fixedLossDb: number;
  fdrDb: number;
  noiseDbm: number;
  /** The I/N is this plus the coupling. */
  offsetDb: number;
}

/** The terms that depend on the path. */
export interface Coupling {
  /** Less any limit on the power in that direction. */
  txGainDbi: number;
  rxGainDbi: number;
  lossDb: number;
  clutterLossDb: number;
}

export interface Budget extends Terms, Coupling {
  inrDb: number;
}

/** `rejectionDb` spares working out the rejection again for each of many transmitters on one channel. */
export function termsOf(from: Terminal, to: Terminal, criterion: Criterion, rejectionDb?: number): Terms {
  const [{ tx }, { rx }] = [from, to];
  if (!tx || !rx) throw new Error('A budget runs from a transmitter to a receiver.');
  const fixedLossDb = from.fixedLossDb + to.fixedLossDb;
  const rejectedDb = rejectionDb ?? fdrDb(tx, rx, criterion);
  const noiseDbm = criterionNoiseDbm(rx, criterion);
  return {
    frequencyGHz: tx.frequencyGHz,
    timePercent: criterion.timePercent,
    criterionDb: criterion.inrDb,
    powerDbm: tx.powerDbm,
    fixedLossDb,
    fdrDb: rejectedDb,
    noiseDbm,
    offsetDb: tx.powerDbm - fixedLossDb - rejectedDb - noiseDbm,
  };
}

/** Both gains less the path and clutter losses. */
export function couplingDb({ txGainDbi, rxGainDbi, lossDb, clutterLossDb }: Coupling): number {
  return txGainDbi + rxGainDbi - lossDb - clutterLossDb;
}

/** Every term from a transmitter to a receiver over a path, and the I/N. */
export function budgetOf(terms: Terms, coupling: Coupling): Budget {
  const { txGainDbi, rxGainDbi, lossDb, clutterLossDb } = coupling;
  return { ...terms, txGainDbi, rxGainDbi, lossDb, clutterLossDb, inrDb: terms.offsetDb + couplingDb(coupling) };
}

/** The coupling above which a criterion is exceeded. */
export function thresholdDb({ criterionDb, offsetDb }: Terms): number {
  return criterionDb - offsetDb;
}

/** An antenna's gain in a budget. When it transmits, a limit on the power in that direction counts as less gain. */
export function budgetGainDbi(
  beam: Beam,
  sentDbm: number | undefined,
  azimuthDeg: number,
  elevationDeg: number,
): number {
  return sentDbm === undefined
    ? beam.gainDbi(azimuthDeg, elevationDeg)
    : beam.eirpDbm(azimuthDeg, elevationDeg) - sentDbm;
}

/** What an analysis may put in place of a receiver's own criteria. */
export interface CriterionRequest {
  criterionDb?: number;
  timePercent?: number;
  /** Tightens each, to leave room for other interferers. */
  allowanceDb?: number;
}

/** A receiver's criteria, or the one that replaces them. Half a replacement is completed from the nearest criterion. */
export function criteriaOf({ rx }: Terminal, { criterionDb, timePercent, allowanceDb }: CriterionRequest): Criterion[] {
  if (!rx) return [];
  let { criteria } = rx;
  if (criterionDb !== undefined)
    criteria = [{ inrDb: criterionDb, timePercent: timePercent ?? criteria[0].timePercent }];
  else if (timePercent !== undefined)
    criteria = [{ ...leastBy(criteria, (each) => Math.abs(Math.log(each.timePercent / timePercent))), timePercent }];
  return allowanceDb ? criteria.map((criterion) => ({ ...criterion, inrDb: criterion.inrDb - allowanceDb })) : criteria;
}

/** The sum of the levels from one platform. Its beams add, and of the radios that take turns in one the strongest counts. */
export function beamSumDb<Item extends { beam: number }>(
  items: readonly Item[],
  levelDb: (item: Item) => number,
): number {
  const byBeam = new Map<number, number>();
  for (const item of items) byBeam.set(item.beam, Math.max(levelDb(item), byBeam.get(item.beam) ?? -Infinity));
  return powerSumDb([...byBeam.values()]);
}
