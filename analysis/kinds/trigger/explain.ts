import type { LatLon } from '../../../common/geo.ts';
import { wrap180 } from '../../../common/numbers.ts';
import { ENGLISH } from '../../../messages/languages.ts';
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
  typeName: string;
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
  return { place, from, typeName: ENGLISH.text(terminal.typeName), pfdDbwM2, settled };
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
  const terms = [
    decibels(`Power in ${referenceBandwidthMHz} MHz`, densityDbw, 'dBW', `${typeName}, on ${frequencyGHz} GHz`),
    ...unlessZero('Feeder and radome', -fixedLossDb),
    decibels('Transmitting gain', txGainDbi, 'dBi'),
    decibels('Path loss', -lossDb),
    ...unlessZero('Clutter', -clutterLossDb, 'P.2108-1'),
    ...unlessZero('Its other beams', otherBeamsDb, 'added in power'),
    decibels('From power to flux density', apertureDb(frequencyGHz), 'dB', '20 lg f + 21.46'),
    decibels('Power flux density', pfdDbwM2, PFD_UNIT, `${heightM} m above the ground`),
    decibels('Trigger', levelDbwM2, PFD_UNIT),
  ];
  const { model, input } = path;
  return {
    record: {
      ...{ lat: place.lat, lon: place.lon, pfdDbwM2, levelDbwM2, marginDb, referenceBandwidthMHz, timePercent },
      ...{ frequencyGHz, densityDbw, fixedLossDb, txGainDbi, lossDb, clutterLossDb, otherBeamsDb, model, input },
      from: { lat: from.lat, lon: wrap180(from.lon), altitudeM: from.antennaM, timeS: from.timeS },
    },
    verdict:
      `The power flux density here is ${pfdDbwM2.toFixed(1)} ${PFD_UNIT} in ${referenceBandwidthMHz} MHz: ` +
      `${overOrUnder(-marginDb)} the trigger of ${levelDbwM2} ${PFD_UNIT}.`,
    sections: [
      { title: 'Budget', facts: terms },
      ...(source.kind === 'station' ? [] : [{ title: 'Worst position', facts: positionFacts(from) }]),
      { title: 'Path', facts: path.facts },
    ],
    path: path.view?.(),
    warnings: [],
  };
}
