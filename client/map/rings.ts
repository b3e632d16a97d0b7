/** A station's marker would hide the dot of its verdict, so the verdict is also drawn as a ring round it. */
import { feature } from '@turf/turf';
import type { Feature } from 'geojson';
import { RED } from '../../study/layers.ts';
import type { LegendSection, Swatch } from '../state/legend.ts';
import type { Paint } from './overlay.ts';

/** A selected marker reaches to 14 px. */
const RING_PX = 18;

function gravity({ style, features }: Swatch): number {
  return style.colour === RED ? 2 : Number(features[0].properties.verdict === 'may fail');
}

/** For the stations with these ids. Where results differ, the gravest shows. */
export function verdictRings(sections: Pick<LegendSection, 'swatches'>[], marked: Set<unknown>): Feature[] {
  const swatches = sections
    .flatMap((section) => section.swatches)
    .filter(({ on, features }) => on && features[0].properties.layer === 'victim')
    .sort((a, b) => gravity(a) - gravity(b));
  const rings = new Map<unknown, Feature>();
  for (const { style, features } of swatches) {
    const paint: Paint = { colour: style.colour, radius: RING_PX };
    for (const { geometry, properties } of features)
      if (marked.has(properties.id)) rings.set(properties.id, feature(geometry, paint));
  }
  return [...rings.values()];
}
