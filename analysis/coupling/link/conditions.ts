import { InputError } from '../../../common/errors.ts';
import { round } from '../../../common/numbers.ts';
import type { LinkConditions } from '../../../radio/link/direction.ts';
import { RAIN_ZONES_MM_H, typicalRainHeightKm } from '../../../radio/rain.ts';
import { climateOf } from '../../../study/defaults.ts';
import { LINK_DEFAULTS } from '../../../study/schema/analyses/link.ts';
import type { AnalysisOf, Study } from '../../../study/schema/study.ts';
import { analysisPath } from '../../scene/platform.ts';

export type LinkRequest = Pick<AnalysisOf<'link'>, 'id' | 'fadeMarginDb' | 'rain' | 'kFactor'>;

/** The conditions that an analysis asks for, with what its result must say of them. */
export function linkConditions(
  study: Study,
  request: LinkRequest,
  latitudeDeg: number,
): { conditions: LinkConditions; models: string[]; warnings: string[] } {
  const conditions: LinkConditions = {
    fadeMarginDb: request.fadeMarginDb ?? LINK_DEFAULTS.fadeMarginDb,
    waterVapourGm3: climateOf(study).waterVapourGm3,
    kFactor: request.kFactor,
  };
  const models = [
    request.kFactor
      ? `Straight rays, k = ${request.kFactor}`
      : 'Ray trace through the atmosphere of Rec. ITU-R P.835-6',
    'Rec. ITU-R P.676-13 (gases along the ray)',
    'Rec. ITU-R P.526 (knife edge)',
  ];
  const warnings: string[] = [];
  const { rateMmH, zone, availabilityPercent, rainHeightM } = request.rain ?? {};
  if (rateMmH !== undefined && zone !== undefined) {
    throw new InputError(
      `Analysis "${request.id}", rain: give rateMmH or zone, not both.`,
      analysisPath(study, request, 'rain'),
    );
  }
  const rate = zone ? RAIN_ZONES_MM_H[zone] : rateMmH;
  if (rate) {
    conditions.rain = {
      rateMmH: rate,
      availabilityPercent: availabilityPercent ?? LINK_DEFAULTS.availabilityPercent,
      rainHeightM: rainHeightM ?? round(1000 * typicalRainHeightKm(latitudeDeg), 0),
      latitudeDeg,
    };
    models.push('Rec. ITU-R P.838-3, P.618-14 and P.530-17 (rain)');
    if (rainHeightM === undefined) {
      warnings.push(
        `The rain height of ${conditions.rain.rainHeightM} m is a typical one for this latitude (to be confirmed). ` +
          'Enter the local value as rain.rainHeightM.',
      );
    }
  } else if (rate === undefined && availabilityPercent !== undefined) {
    warnings.push('An availability was given without a rain rate or zone, so the link allows for no rain.');
  }
  return { conditions, models, warnings };
}
