import type { Region } from '../../../common/geometry/region.ts';
import { round } from '../../../common/numbers.ts';
import type { Phrase, Quantity } from '../../../messages/values.ts';
import { allOf, altitude, km2, metres, say } from '../../../messages/values.ts';
import type { CoverageSetup } from './setup.ts';

type Above = CoverageSetup['above'];

/** Only a level above the sea may be shown as a flight level. */
export function levelOf(altitudeM: number, above: Above): Quantity {
  return above === 'sea' ? altitude(altitudeM) : metres(altitudeM);
}

export function levelWords(altitudeM: number, above: Above): Phrase {
  const height = levelOf(altitudeM, above);
  return say(above === 'sea' ? 'coverage.above-sea' : 'remark.above-ground', { height });
}

export function printedKm2({ areaKm2 }: Region): number {
  return round(areaKm2, areaKm2 < 100 ? 1 : 0);
}

/** The areas at the lowest and the highest level: of the link where there is one, else of RLOS. */
export function verdictOf(layers: { altitudeM: number; rlos: Region; link?: Region }[], above: Above): Phrase {
  const rising = layers.toSorted((a, b) => a.altitudeM - b.altitudeM);
  const areas = rising
    .filter((_, i) => i === 0 || i === rising.length - 1)
    .map(({ altitudeM, rlos, link }) =>
      say('coverage.area-at', { area: km2(printedKm2(link ?? rlos)), level: levelWords(altitudeM, above) }),
    );
  return say(layers.some(({ link }) => link) ? 'coverage.verdict-link' : 'coverage.verdict-rlos', {
    areas: allOf(areas),
  });
}
