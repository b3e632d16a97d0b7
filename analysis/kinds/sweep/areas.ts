/** The area that each case of a sweep found, for a map or a GIS. */
import { sumOf } from '../../../common/numbers.ts';
import { type Note, note } from '../../../messages/notes.ts';
import { plain } from '../../../messages/values.ts';
import { polygonsOf, type ResultFeature } from '../../../study/results/result.ts';
import type { AnalysisKind } from '../../../study/schema/study.ts';
import { type Case, type Plan, settingsOf } from './cases.ts';

const LAYERS: Partial<Record<AnalysisKind, string[]>> = {
  coverage: ['rlos', 'link'],
  zone: ['zone'],
  exposure: ['zone'],
  'free-area': ['free'],
  agreement: ['outline'],
};
/** About 10 MB of GeoJSON. */
const MOST_VERTICES = 400_000;

export class CaseAreas {
  private readonly plan: Plan;
  private features: ResultFeature[] = [];
  private vertices = 0;

  constructor(plan: Plan) {
    this.plan = plan;
  }

  add(one: Case, features: ResultFeature[]): void {
    const about = { name: plain(one.title), ...settingsOf(this.plan, one) };
    for (const feature of features) {
      if (!LAYERS[this.plan.swept.kind]?.includes(feature.properties.layer)) continue;
      this.vertices += sumOf(polygonsOf(feature).flat(), (ring) => ring.length);
      this.features.push({ ...feature, properties: { ...about, ...feature.properties } });
    }
    // Some of the cases without the rest would mislead.
    if (this.vertices > MOST_VERTICES) this.features = [];
  }

  get found(): { features: ResultFeature[]; notes: Note[] } {
    return { features: this.features, notes: this.vertices > MOST_VERTICES ? [note('info', 'sweep.no-areas')] : [] };
  }
}
