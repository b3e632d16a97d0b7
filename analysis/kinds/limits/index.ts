import type { LatLon } from '../../../common/geo.ts';
import type { ExplanationData } from '../../../study/results/explanation.ts';
import type { Findings } from '../../../study/results/result.ts';
import type { Context } from '../../context.ts';
import * as mobile from './mobile.ts';
import { type LimitsRequest, sourceOf } from './request.ts';
import * as station from './station.ts';

/** What would make a station, a flight or an area acceptable to every victim and trigger. */
export function run(request: LimitsRequest, context: Context): Promise<Findings> {
  return (sourceOf(request, context).kind === 'station' ? station : mobile).run(request, context);
}

export function explain(request: LimitsRequest, places: LatLon[], context: Context): Promise<ExplanationData[]> {
  return (sourceOf(request, context).kind === 'station' ? station : mobile).explain(request, places, context);
}
