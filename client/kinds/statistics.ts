import { ChartSpline } from 'lucide-preact';
import type { KindView } from './kind.ts';

export const statistics: KindView<'statistics'> = { icon: ChartSpline, sources: [], studyWide: true, form: () => [] };
