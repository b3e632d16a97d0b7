import type { AnalysisKind, AnalysisOf } from '../../study/schema/study.ts';
import type { Kind } from '../context.ts';

/** Loaded on demand, so that a command pays only for the kinds that it runs. */
export const KINDS: { [Name in AnalysisKind]: () => Promise<Kind<AnalysisOf<Name>>> } = {
  coverage: () => import('../kinds/coverage/index.ts'),
  zone: () => import('../kinds/zone/index.ts'),
  link: () => import('../kinds/link/index.ts'),
  assessment: () => import('../kinds/assessment/index.ts'),
  exposure: () => import('../kinds/exposure/index.ts'),
  trigger: () => import('../kinds/trigger/index.ts'),
  siting: () => import('../kinds/siting/index.ts'),
  'free-area': () => import('../kinds/free-area/index.ts'),
  limits: () => import('../kinds/limits/index.ts'),
  agreement: () => import('../kinds/agreement/index.ts'),
  statistics: () => import('../kinds/statistics/index.ts'),
  channels: () => import('../kinds/channels/index.ts'),
  sweep: () => import('../kinds/sweep/index.ts'),
};
