import { round } from '../../../common/numbers.ts';
import type { Note } from '../../../messages/notes.ts';
import { concerning, note, onAnalysis } from '../../../messages/notes.ts';
import type { Value } from '../../../messages/values.ts';
import { metres, say } from '../../../messages/values.ts';
import type { LinkConditions } from '../../../radio/link/direction.ts';
import { RAIN_ZONES_MM_H, typicalRainHeightKm } from '../../../radio/rain.ts';
import { climateOf } from '../../../study/defaults.ts';
import { LINK_DEFAULTS } from '../../../study/schema/analyses/link.ts';
import type { AnalysisOf, Study } from '../../../study/schema/study.ts';
import { analysisPath, faultAt } from '../../scene/platform.ts';

export type LinkRequest = Pick<AnalysisOf<'link'>, 'id' | 'fadeMarginDb' | 'rain' | 'kFactor'>;

/** The conditions that an analysis asks for, with what its result must say of them. */
export function linkConditions(
  study: Study,
  request: LinkRequest,
  latitudeDeg: number,
): { conditions: LinkConditions; models: Value[]; notes: Note[] } {
  const conditions: LinkConditions = {
    fadeMarginDb: request.fadeMarginDb ?? LINK_DEFAULTS.fadeMarginDb,
    waterVapourGm3: climateOf(study).waterVapourGm3,
    kFactor: request.kFactor,
  };
  const models: Value[] = [
    request.kFactor ? say('method.straight-rays', { k: request.kFactor }) : say('method.atmosphere'),
    say('method.gases-along-ray'),
    say('method.knife-edge'),
  ];
  const notes: Note[] = [];
  const { rateMmH, zone, availabilityPercent, rainHeightM } = request.rain ?? {};
  if (rateMmH !== undefined && zone !== undefined) {
    throw faultAt(analysisPath(study, request, 'rain'), say('rain.rate-and-zone'));
  }
  const rate = zone ? RAIN_ZONES_MM_H[zone] : rateMmH;
  if (rate) {
    conditions.rain = {
      rateMmH: rate,
      availabilityPercent: availabilityPercent ?? LINK_DEFAULTS.availabilityPercent,
      rainHeightM: rainHeightM ?? round(1000 * typicalRainHeightKm(latitudeDeg), 0),
      latitudeDeg,
    };
    models.push(say('method.rain'));
    if (rainHeightM === undefined) {
      const typical = note('info', 'rain.default-height', { height: metres(conditions.rain.rainHeightM) });
      notes.push({ ...concerning(typical, onAnalysis('rain.rainHeightM')), defaults: ['rain.rainHeightM'] });
    }
  } else if (rate === undefined && availabilityPercent !== undefined) {
    notes.push(concerning(note('caution', 'rain.no-rate'), onAnalysis('rain.rateMmH')));
  }
  return { conditions, models, notes };
}
