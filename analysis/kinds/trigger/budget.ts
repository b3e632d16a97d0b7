import type { LatLon } from '../../../common/geo.ts';
import { round, wrap180 } from '../../../common/numbers.ts';
import type { Explanation } from '../../../study/results/explanation.ts';
import type { Fact } from '../../../study/results/result.ts';
import { decibels } from '../../coupling/ground-path.ts';
import type { Placed } from '../../sweep/border/survey.ts';
import type { Flux } from './flux.ts';
import type { Position } from './positions.ts';

export const PFD_UNIT = 'dBW/m²';

function positionFacts({ lat, lon, antennaM, timeS }: Position): Fact[] {
  return [
    { label: 'Place', value: `${lat.toFixed(5)}, ${wrap180(lon).toFixed(5)}` },
    { label: 'Antenna above sea level', value: round(antennaM, 0), unit: 'm' },
    ...(timeS === undefined ? [] : [{ label: 'Into the flight', value: round(timeS / 60, 1), unit: 'min' }]),
  ];
}

/** The flux density at a place from one position, term by term. */
export function explainFlux({ source, emission }: Placed, flux: Flux, position: Position, place: LatLon): Explanation {
  const { trigger, terminal, densityDbw, apertureDb } = emission;
  const { levelDbwM2, referenceBandwidthMHz, timePercent, heightM } = trigger;
  const path = flux.plain(position, flux.probeAt(place));
  const { txGainDbi, lossDb, clutterLossDb, model, input } = path;
  const { fixedLossDb } = terminal;
  const pfdDbwM2 = flux.levelOf(path);
  const marginDb = levelDbwM2 - pfdDbwM2;
  const terms = [
    decibels(`Power in ${referenceBandwidthMHz} MHz`, densityDbw, 'dBW', terminal.typeName),
    ...(fixedLossDb === 0 ? [] : [decibels('Feeder and radome', -fixedLossDb)]),
    decibels('Transmitting gain', txGainDbi, 'dBi'),
    decibels('Path loss', -lossDb),
    ...(clutterLossDb === 0 ? [] : [decibels('Clutter', -clutterLossDb, 'dB', 'P.2108-1')]),
    decibels('From power to flux density', apertureDb, 'dB', '20 lg f + 21.46'),
    decibels('Power flux density', pfdDbwM2, PFD_UNIT, `${heightM} m above the ground`),
    decibels('Trigger', levelDbwM2, PFD_UNIT),
  ];
  return {
    record: {
      ...{ lat: place.lat, lon: place.lon, pfdDbwM2, levelDbwM2, marginDb, referenceBandwidthMHz, timePercent },
      ...{ densityDbw, fixedLossDb, txGainDbi, lossDb, clutterLossDb, model, input },
      from: { lat: position.lat, lon: wrap180(position.lon), altitudeM: position.antennaM, timeS: position.timeS },
    },
    verdict:
      `The power flux density here is ${pfdDbwM2.toFixed(1)} ${PFD_UNIT} in ${referenceBandwidthMHz} MHz: ` +
      `${Math.abs(marginDb).toFixed(1)} dB ${marginDb < 0 ? 'over' : 'under'} the trigger of ${levelDbwM2} ${PFD_UNIT}.`,
    sections: [
      { title: 'Budget', facts: terms },
      ...(source.kind === 'station' ? [] : [{ title: 'Worst position', facts: positionFacts(position) }]),
      { title: 'Path', facts: path.facts },
    ],
    path: path.view?.(),
    warnings: [],
  };
}
