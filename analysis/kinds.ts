import type { AnalysisKind, AnalysisOf } from '../study/schema/study.ts';
import type { Kind } from './context.ts';

/** Loaded on demand, so that a command pays only for the kinds that it runs. */
export const KINDS: { [Name in AnalysisKind]: () => Promise<Kind<AnalysisOf<Name>>> } = {
  coverage: () => import('./coverage/index.ts'),
  zone: () => import('./zone/index.ts'),
  link: () => import('./link/index.ts'),
  assessment: () => import('./assessment/index.ts'),
  exposure: () => import('./exposure/index.ts'),
  trigger: () => import('./trigger/index.ts'),
  siting: () => import('./siting/index.ts'),
  'free-area': () => import('./free-area/index.ts'),
  limits: () => import('./limits/index.ts'),
};
