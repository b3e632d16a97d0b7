import type { LatLon } from '../../../common/geo.ts';
import { round } from '../../../common/numbers.ts';
import type { Explanation, PathView } from '../../../study/results/explanation.ts';
import type { Fact } from '../../../study/results/result.ts';
import { decibels } from '../../coupling/ground-path.ts';
import type { Pairing, ZoneCase } from './setup.ts';

/** The terms of one case on one path. The gains are those of whichever station transmits and receives in that case. */
export interface Budget {
  zoneCase: ZoneCase;
  /** Less any limit on the power in that direction. */
  txGainDbi: number;
  rxGainDbi: number;
  lossDb: number;
  clutterLossDb: number;
  model: 'p452' | 'p528';
  /** What `rlos loss` takes. */
  input: unknown;
  /** The terms of the path loss. */
  facts: Fact[];
}

function inrOf({ zoneCase, txGainDbi, rxGainDbi, lossDb, clutterLossDb }: Budget): number {
  return zoneCase.offsetDb + txGainDbi + rxGainDbi - lossDb - clutterLossDb;
}

export function excessOf(budget: Budget): number {
  return inrOf(budget) - budget.zoneCase.criterionDb;
}

export interface BudgetExtras {
  path?: PathView;
  /** Which position of the source is the worst, for the page and for the record. */
  position?: { facts: Fact[]; record: Record<string, unknown> };
  warnings?: string[];
}

/** Explains the budget that binds at a place, and lists the others. */
export function explainBudget(pairing: Pairing, place: LatLon, budgets: Budget[], extras: BudgetExtras): Explanation {
  const worst = budgets.reduce((best, next) => (excessOf(next) > excessOf(best) ? next : best));
  const { txGainDbi, rxGainDbi, lossDb, clutterLossDb, model, input } = worst;
  const { direction, timePercent, criterionDb, powerDbm, fixedLossDb, fdrDb, noiseDbm } = worst.zoneCase;
  const inrDb = inrOf(worst);
  const [from, to] = direction === 'transmit' ? [pairing.own, pairing.other] : [pairing.other, pairing.own];
  const excessDb = excessOf(worst);
  const terms = [
    decibels('Transmitter power', powerDbm, 'dBm', from.typeName),
    decibels('Transmitting gain', txGainDbi, 'dBi', 'at its worst pointing'),
    decibels('Path loss', -lossDb, 'dB', model === 'p452' ? 'P.452-18' : 'P.528-5 with terrain shielding'),
    ...(clutterLossDb === 0 ? [] : [decibels('Clutter', -clutterLossDb, 'dB', 'P.2108-1')]),
    decibels('Receiving gain', rxGainDbi, 'dBi', to.typeName),
    ...(fixedLossDb === 0 ? [] : [decibels('Feeders and radomes', -fixedLossDb)]),
    decibels('Frequency-dependent rejection', -fdrDb, 'dB', 'SM.337'),
    decibels('Interference', inrDb + noiseDbm, 'dBm'),
    decibels('Receiver noise', noiseDbm, 'dBm'),
    decibels('I/N', inrDb),
    decibels('Criterion', criterionDb, 'dB', `for ${timePercent} % of the time`),
  ];
  const others = budgets.filter((budget) => budget !== worst).map(otherCaseFact);
  return {
    record: {
      ...{ lat: place.lat, lon: place.lon, inrDb, criterionDb, timePercent, direction, powerDbm, txGainDbi, rxGainDbi },
      ...{ lossDb, clutterLossDb, fixedLossDb, fdrDb, noiseDbm, ...extras.position?.record, model, input },
    },
    verdict:
      `I/N here is ${inrDb.toFixed(1)} dB for ${timePercent} % of the time: ` +
      `${Math.abs(excessDb).toFixed(1)} dB ${excessDb > 0 ? 'over' : 'under'} the criterion of ${round(criterionDb, 2)} dB.`,
    sections: [
      { title: 'Budget', facts: terms },
      { title: 'Worst position', facts: extras.position?.facts ?? [] },
      { title: 'Path', facts: worst.facts },
      { title: 'Other criteria', facts: others },
    ].filter((section) => section.facts.length > 0),
    path: extras.path,
    warnings: [...pairing.own.warnings, ...pairing.other.warnings, ...(extras.warnings ?? [])],
  };
}

function otherCaseFact(budget: Budget): Fact {
  const { direction, timePercent, criterionDb } = budget.zoneCase;
  const label = `I/N ${direction === 'transmit' ? 'caused' : 'received'}, ${timePercent} % of the time`;
  return decibels(label, inrOf(budget), 'dB', `criterion ${round(criterionDb, 2)} dB`);
}
