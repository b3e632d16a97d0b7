import { round } from '../../../common/numbers.ts';
import type { Phrase, Value } from '../../../messages/values.ts';
import { db, percent, quantity, say } from '../../../messages/values.ts';
import type { LegBudget, OneWay } from '../../../radio/link/budget.ts';
import type { LinkConditions } from '../../../radio/link/direction.ts';
import type { ExplanationData } from '../../../study/results/explanation.ts';
import type { Fact } from '../../../study/results/result.ts';
import { unlessZero } from '../explain.ts';
import { decibels } from '../facts.ts';

function oneWayFacts(way: OneWay, { fadeMarginDb, rain, waterVapourGm3 }: LinkConditions): Fact<Value>[] {
  const { medium, txGainDbi, rxGainDbi, fixedLossDb, mismatchDb, sensitivityDbm, processingGainDb } = way.direction;

  const rainNote =
    rain &&
    say('remark.rain', { rate: quantity(rain.rateMmH, 'mm/h'), availability: percent(rain.availabilityPercent) });
  return [
    { label: say('fact.frequency'), value: medium.frequencyGHz, unit: 'GHz' },
    decibels(say('fact.power'), way.powerDbm, 'dBm'),
    decibels(say('fact.transmit-gain'), txGainDbi, 'dBi'),
    decibels(say('fact.receive-gain'), rxGainDbi, 'dBi'),
    ...unlessZero(say('fact.pointing-loss'), way.pointingLossDb),
    ...unlessZero(say('fact.fixed-loss'), fixedLossDb),
    ...unlessZero(say('fact.mismatch'), mismatchDb),
    decibels(say('fact.free-space-loss'), way.freeSpaceDb, 'dB', 'P.525'),
    decibels(
      say('fact.gases'),
      way.gasDb,
      'dB',
      say('remark.vapour-along-ray', { density: quantity(waterVapourGm3, 'g/m³') }),
    ),
    ...unlessZero(say('fact.rain'), way.rainDb, rainNote),
    ...unlessZero(say('fact.diffraction'), way.diffractionDb, 'P.526 §4.1'),
    decibels(say('fact.received-level'), way.receivedDbm, 'dBm'),
    ...unlessZero(say('fact.processing-gain'), processingGainDb),
    decibels(say('fact.sensitivity'), sensitivityDbm, 'dBm'),
    decibels(say('fact.fade-margin'), fadeMarginDb),
    decibels(say('fact.margin'), way.marginDb),
  ];
}

/** Each term of each direction of a leg. `titleOf` names the leg, where there are several. */
export function budgetSections(
  budget: LegBudget,
  conditions: LinkConditions,
  titleOf = (way: Phrase): Phrase => way,
): ExplanationData['sections'] {
  const ways = [[say('section.uplink'), budget.uplink] as const, [say('section.downlink'), budget.downlink] as const];
  return ways.flatMap(([title, way]) => (way ? [{ title: titleOf(title), facts: oneWayFacts(way, conditions) }] : []));
}

/** Why a leg that is in RLOS does not close, as the end of a sentence. */
export function shortfallWords({ server, aircraft, uplink, downlink, marginDb }: LegBudget): Phrase {
  if (!server.reaches) return say('shortfall.server-cannot-point');
  if (!aircraft.reaches) return say('shortfall.aircraft-cannot-point');
  if (marginDb === -Infinity) return say('shortfall.cannot-tune');
  const way = (uplink?.marginDb ?? Infinity) <= (downlink?.marginDb ?? Infinity) ? 'uplink' : 'downlink';
  return say('shortfall.too-weak', { way, amount: db(round(-marginDb, 1)) });
}
