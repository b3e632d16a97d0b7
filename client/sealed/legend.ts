/** What the map draws in place of the study while a sealed file is shown. */

import { computed } from '@preact/signals';
import { groupBy } from '../../common/lists.ts';
import { say } from '../../messages/values.ts';
import { same } from '../../study/edits/align.ts';
import { type LayerStyle, STUDY_LAYERS, styleOf } from '../../study/layers.ts';
import type { ResultFeature } from '../../study/results/result.ts';
import type { LegendSection } from '../state/legend.ts';
import { looks } from '../state/view.ts';
import { opened, wordsAbout } from './file.ts';
import { plan, planFeatures } from './plan.ts';

const [AGREED, PLANNED] = ['#009e73', '#0b3c8c'];

const AGREED_LAYERS: Record<string, LayerStyle> = {
  border: { title: say('form.borders'), colour: '#4a3b6b', fillOpacity: 0, lineWidth: 1.6 },
  corridor: { title: say('sealed.corridor'), colour: AGREED, fillOpacity: 0.25, lineWidth: 1 },
  area: { title: say('sealed.area'), colour: AGREED, fillOpacity: 0.12, lineWidth: 2, dashed: true },
  station: { title: say('sealed.station'), colour: AGREED, fillOpacity: 1, lineWidth: 1 },
};

const PLAN_LAYERS: Record<string, LayerStyle> = {
  area: { ...STUDY_LAYERS.area, colour: PLANNED, fillOpacity: 0.06, lineWidth: 1.2 },
  track: { ...STUDY_LAYERS.track, colour: PLANNED },
  station: { ...STUDY_LAYERS.station, colour: PLANNED },
};

function sectionOf(
  id: string,
  title: string,
  features: ResultFeature[],
  styles: Record<string, LayerStyle>,
): LegendSection {
  const { layers = {}, opacity = 1 } = looks.value[id] ?? {};
  const words = wordsAbout(opened.value?.study);
  const style = (one: ResultFeature): LayerStyle => styles[one.properties.layer] ?? styleOf(one, features);
  const swatches = Array.from(
    groupBy(features, (one) => JSON.stringify(style(one).title)),
    ([key, alike]) => {
      const own = style(alike[0]);
      return { key, style: own, features: alike, title: words(own.title), on: layers[key] ?? true };
    },
  );
  return { id, title, opacity, fillShare: 1, swatches, fields: [] };
}

export const sealedSections = computed<LegendSection[]>(() => {
  const words = wordsAbout();
  const agreed = opened.value?.features ?? [];
  // A station that stands as it was agreed is drawn, and named, once.
  const planned = planFeatures.value.filter(
    (one) => one.geometry.type !== 'Point' || !agreed.some((other) => same(one, other)),
  );
  return [
    sectionOf('sealed file', words(say('sealed.title')), agreed, AGREED_LAYERS),
    sectionOf('checked plan', words(say('plan.named', { name: plan.value?.name ?? '' })), planned, PLAN_LAYERS),
  ].filter(({ swatches }) => swatches.length > 0);
});
