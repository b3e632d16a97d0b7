import { groupBy } from '../../common/lists.ts';
import { say } from '../../messages/values.ts';
import type { LayerStyle } from '../../study/layers.ts';
import type { LegendSection } from '../state/legend.ts';
import { text } from '../words.ts';

/** An agreement has zones for each source and an outline for each party. Beyond `most`, they share a row. */
const FAMILIES = [
  { layers: ['zone'], most: 4, title: (count: number) => say('legend.zones', { count }) },
  { layers: ['outline', 'national-outline'], most: 1, title: (count: number) => say('legend.outlines', { count }) },
];

export interface LegendRow {
  /** The swatches that it switches. */
  keys: string[];
  on: boolean;
  style: LayerStyle;
  title: string;
}

/** Unfolded, a section has a row for each swatch. Folded, it lists only what is drawn. */
export function rowsOf(swatches: LegendSection['swatches'], unfolded: boolean): LegendRow[] {
  const single = ({ key, on, style, title }: (typeof swatches)[number]): LegendRow => ({
    keys: [key],
    on,
    style,
    title,
  });
  if (unfolded) return swatches.map(single);
  const families = groupBy(
    swatches.filter(({ on }) => on),
    ({ features }) => FAMILIES.find(({ layers }) => layers.includes(features[0].properties.layer)) ?? features,
  );
  return [...families].flatMap(([family, members]) =>
    Array.isArray(family) || members.length <= family.most
      ? members.map(single)
      : { ...single(members[0]), keys: members.map(({ key }) => key), title: text(family.title(members.length)) },
  );
}
