import { round } from '../../../common/numbers.ts';
import type { LegBudget, OneWay } from '../../../radio/link/budget.ts';
import type { LinkConditions } from '../../../radio/link/direction.ts';
import type { ExplanationData } from '../../../study/results/explanation.ts';
import type { Fact } from '../../../study/results/result.ts';
import { unlessZero } from '../explain.ts';
import { decibels } from '../facts.ts';

function oneWayFacts(way: OneWay, { fadeMarginDb, rain, waterVapourGm3 }: LinkConditions): Fact[] {
  const { medium, txGainDbi, rxGainDbi, fixedLossDb, mismatchDb, sensitivityDbm, processingGainDb } = way.direction;

  const rainNote = rain && `P.838, P.618; ${rain.rateMmH} mm/h, for ${rain.availabilityPercent} % of the year`;
  return [
    { label: 'Frequency', value: medium.frequencyGHz, unit: 'GHz' },
    decibels('Power', way.powerDbm, 'dBm'),
    decibels('Transmit gain', txGainDbi, 'dBi'),
    decibels('Receive gain', rxGainDbi, 'dBi'),
    ...unlessZero('Pointing loss', way.pointingLossDb),
    ...unlessZero('Feeder and radome loss', fixedLossDb),
    ...unlessZero('Polarisation and bandwidth mismatch', mismatchDb),
    decibels('Free-space loss', way.freeSpaceDb, 'dB', 'P.525'),
    decibels('Gases', way.gasDb, 'dB', `P.676 along the ray; ${waterVapourGm3} g/m³ at sea level`),
    ...unlessZero('Rain', way.rainDb, rainNote),
    ...unlessZero('Diffraction', way.diffractionDb, 'P.526 §4.1'),
    decibels('Received level', way.receivedDbm, 'dBm'),
    ...unlessZero('Processing gain', processingGainDb),
    decibels('Sensitivity', sensitivityDbm, 'dBm'),
    decibels('Fade margin', fadeMarginDb),
    decibels('Margin', way.marginDb),
  ];
}

/** Each term of each direction of a leg. `suffix` names the leg, where there are several. */
export function budgetSections(
  budget: LegBudget,
  conditions: LinkConditions,
  suffix = '',
): ExplanationData['sections'] {
  const ways = [['Uplink', budget.uplink] as const, ['Downlink', budget.downlink] as const];
  return ways.flatMap(([title, way]) => (way ? [{ title: title + suffix, facts: oneWayFacts(way, conditions) }] : []));
}

/** A covered share, rounded down so that a flight with a gap never reads 100 %. */
export function printedPercent(share: number): number {
  return Math.floor(1000 * share + 1e-6) / 10;
}

/** Why a leg that is in RLOS does not close, as the end of a sentence. */
export function shortfallText({ server, aircraft, uplink, downlink, marginDb }: LegBudget): string {
  if (!server.reaches) return 'the aircraft is outside the sector or the limits of elevation of the serving antenna';
  if (!aircraft.reaches) return "the aircraft's antenna cannot point at the terminal that serves it";
  if (marginDb === -Infinity) return 'the two terminals cannot tune to each other';
  const way = (uplink?.marginDb ?? Infinity) <= (downlink?.marginDb ?? Infinity) ? 'uplink' : 'downlink';
  return `the ${way} is ${round(-marginDb, 1)} dB too weak`;
}
