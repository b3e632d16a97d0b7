import type { LatLon } from '../../../common/geo.ts';
import { wrap180 } from '../../../common/numbers.ts';
import type { Phrase } from '../../../messages/values.ts';
import { ghz, metres, quantity, say } from '../../../messages/values.ts';
import type { ExplanationData } from '../../../study/results/explanation.ts';
import { contributionsAt } from '../../coupling/contribution.ts';
import { settle, unlessZero } from '../../coupling/explain.ts';
import { decibels, overOrUnder, positionFacts } from '../../coupling/facts.ts';
import { otherAt } from '../../coupling/pairing.ts';
import type { Paths } from '../../coupling/paths.ts';
import type { Position } from '../../scene/position.ts';
import { apertureDb } from '../../sweep/border/setup.ts';
import type { Placed } from '../../sweep/border/survey.ts';

export const PFD_UNIT = 'dBW/m²';

/** The flux density at a place, with the budget that gives it. */
export interface Flux {
  place: LatLon;
  from: Position;
  /** The type of the source's strongest terminal. */
  typeName: Phrase;
  pfdDbwM2: number;
  settled: ReturnType<typeof settle>;
}

/** By the plain form, from the worst position of the source. `also` are positions that a wider search has found. */
export function fluxAt(
  { pairing, trigger, where, ground }: Placed,
  paths: Paths,
  place: LatLon,
  also: Position[] = [],
): Flux {
  const [worst] = contributionsAt(paths, pairing, where, otherAt(pairing, ground, place), { also });
  const settled = settle(paths, worst);
  const pfdDbwM2 = trigger.levelDbwM2 + settled.budget.inrDb + settled.otherBeamsDb;
  const [{ position: from, terminal }] = worst.strongest.ends;
  return { place, from, typeName: terminal.typeName, pfdDbwM2, settled };
}

export function explainFlux(
  { source, trigger }: Placed,
  { place, from, typeName, pfdDbwM2, settled }: Flux,
): ExplanationData {
  const { levelDbwM2, referenceBandwidthMHz, timePercent, heightM } = trigger;
  const { budget, path, otherBeamsDb } = settled;
  const { frequencyGHz, txGainDbi, lossDb, clutterLossDb, fixedLossDb } = budget;
  const densityDbw = budget.powerDbm - budget.fdrDb - 30;
  const marginDb = levelDbwM2 - pfdDbwM2;
  const bandwidth = quantity(referenceBandwidthMHz, 'MHz');
  const terms = [
    decibels(
      say('trigger.power-in', { bandwidth }),
      densityDbw,
      'dBW',
      say('trigger.type-on', { type: typeName, frequency: ghz(frequencyGHz) }),
    ),
    ...unlessZero(say('trigger.feeder-and-radome'), -fixedLossDb),
    decibels(say('fact.transmitting-gain'), txGainDbi, 'dBi'),
    decibels(say('fact.path-loss'), -lossDb),
    ...unlessZero(say('fact.clutter'), -clutterLossDb, 'P.2108-1'),
    ...unlessZero(say('fact.other-beams'), otherBeamsDb, say('remark.added-in-power')),
    decibels(say('trigger.to-flux'), apertureDb(frequencyGHz), 'dB', say('trigger.aperture')),
    decibels(say('trigger.pfd'), pfdDbwM2, PFD_UNIT, say('remark.above-ground', { height: metres(heightM) })),
    decibels(say('trigger.trigger'), levelDbwM2, PFD_UNIT),
  ];
  const { model, input } = path;
  return {
    record: {
      ...{ lat: place.lat, lon: place.lon, pfdDbwM2, levelDbwM2, marginDb, referenceBandwidthMHz, timePercent },
      ...{ frequencyGHz, densityDbw, fixedLossDb, txGainDbi, lossDb, clutterLossDb, otherBeamsDb, model, input },
      from: { lat: from.lat, lon: wrap180(from.lon), altitudeM: from.antennaM, timeS: from.timeS },
    },
    verdict: say('trigger.verdict-here', {
      pfd: quantity(pfdDbwM2, PFD_UNIT, 1),
      bandwidth,
      ...overOrUnder(-marginDb),
      level: quantity(levelDbwM2, PFD_UNIT),
    }),
    sections: [
      { title: say('section.budget'), facts: terms },
      ...(source.kind === 'station' ? [] : [{ title: say('section.worst-position'), facts: positionFacts(from) }]),
      { title: say('fact.path'), facts: path.facts },
    ],
    path: path.view?.(),
    notes: [],
  };
}
