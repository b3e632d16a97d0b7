import { InputError } from '../../../common/errors.ts';
import type { LatLon } from '../../../common/geo.ts';
import { criterionNoiseDbm, fdrDb } from '../../../radio/masks.ts';
import type { Criterion, Terminal } from '../../../radio/types.ts';
import { type Climate, climateOf, DEFAULTS } from '../../../study/defaults.ts';
import type { Explanation } from '../../../study/results/explanation.ts';
import type { ResultFeature } from '../../../study/results/result.ts';
import type { AnalysisOf, Study } from '../../../study/schema/study.ts';
import { resolveAgainst } from '../../../study/terminal.ts';
import type { Context } from '../../context.ts';
import { analysisPath, type FieldPath, findSource, type Source, terminalOf } from '../../scene/platform.ts';
import type { Grid } from '../../sweep/grid.ts';

export type ZoneRequest = AnalysisOf<'zone'>;

/**
 * One criterion in one direction. Its I/N at a place is `offsetDb` plus the *coupling* there:
 * both antennas' gains less the path and clutter losses. Only the coupling depends on the terrain.
 */
export interface ZoneCase {
  /** Of the zone's source. */
  direction: 'transmit' | 'receive';
  frequencyGHz: number;
  timePercent: number;
  /** Less the allowance. */
  criterionDb: number;
  powerDbm: number;
  /** Feeders and radomes, at both ends. */
  fixedLossDb: number;
  fdrDb: number;
  noiseDbm: number;
  offsetDb: number;
}

/** Two terminals and what one may do to the other. Plain data, for the workers. */
export interface Pairing {
  /** The source's terminal. */
  own: Terminal;
  /** The station that is tried everywhere. */
  other: Terminal;
  cases: ZoneCase[];
  climate: Climate;
}

export interface ZoneSetup extends Pairing {
  request: ZoneRequest;
  source: Source;
}

/** The coupling round a source: for each case, the greatest over all the source's positions and pointings. */
export interface ZoneField {
  /** One grid of `DECIBELS` for each case, all on one frame. */
  coupling: Grid[];
  /** How far from the source the field was worked out. */
  radiusKm: number;
  /** For each case, the greatest coupling at that distance, which tells whether the radius cut the zone off. */
  rimCouplingDb: number[];
  /** How far a clear path could exceed a criterion. */
  reachKm: number;
  models: string[];
  warnings: string[];
  parameters: Record<string, unknown>;
  features?: ResultFeature[];
  /** Of a fixed site on the ground, at each degree of azimuth. */
  horizonDeg?: Float64Array;
}

/** How a zone is worked out for one kind of source: `fixed.ts`, `transportable.ts` or `../air-zone/index.ts`. */
export interface ZoneMethod {
  field(setup: ZoneSetup, context: Context): Promise<ZoneField>;
  /** Each from `explainBudget` in `budget.ts`, for the case and the position of the source that are worst there. */
  explain(setup: ZoneSetup, places: LatLon[], context: Context): Promise<Explanation[]>;
}

export function setUpZone(study: Study, request: ZoneRequest): ZoneSetup {
  const path = analysisPath(study, request);
  const source = findSource(study, request.source, ['station', 'area', 'track'], [...path, 'source']);
  return { ...pairUp(study, terminalOf(study, source), request, path), request, source };
}

type PairingRequest = Pick<ZoneRequest, 'direction' | 'against' | 'criterionDb' | 'timePercent' | 'allowanceDb'>;

export function pairUp(study: Study, own: Terminal, request: PairingRequest, path: FieldPath): Pairing {
  const other = resolveAgainst(study, request.against ?? { type: DEFAULTS.zone.against }, own, [...path, 'against']);
  const asked = request.direction ?? DEFAULTS.zone.direction;
  const cases = (['transmit', 'receive'] as const)
    .filter((direction) => asked === direction || asked === 'both')
    .flatMap((direction) => casesOf(direction, own, other, request));
  if (cases.length === 0) {
    const [from, to] = asked === 'receive' ? [other, own] : [own, other];
    const cause = from.tx ? `"${to.typeId}" does not receive` : `"${from.typeId}" does not transmit`;
    throw new InputError(`No interference is possible in the direction "${asked}": ${cause}.`, [...path, 'direction']);
  }
  return { own, other, cases, climate: climateOf(study) };
}

/** The cases of one direction; none if the one does not transmit or the other does not receive. */
export function casesOf(
  direction: ZoneCase['direction'],
  own: Terminal,
  other: Terminal,
  request: PairingRequest,
): ZoneCase[] {
  const [{ tx }, { rx }] = direction === 'transmit' ? [own, other] : [other, own];
  if (!tx || !rx) return [];
  return chosenCriteria(rx.criteria, request).map((criterion) => {
    const terms = {
      powerDbm: tx.powerDbm,
      fixedLossDb: own.fixedLossDb + other.fixedLossDb,
      fdrDb: fdrDb(tx, rx, criterion),
      noiseDbm: criterionNoiseDbm(rx, criterion),
    };
    return {
      direction,
      frequencyGHz: tx.frequencyGHz,
      timePercent: criterion.timePercent,
      criterionDb: criterion.inrDb - (request.allowanceDb ?? DEFAULTS.zone.allowanceDb),
      ...terms,
      offsetDb: terms.powerDbm - terms.fixedLossDb - terms.fdrDb - terms.noiseDbm,
    };
  });
}

/** A receiver's criteria, or the one that replaces them. Half a replacement is completed from the nearest criterion. */
export function chosenCriteria(
  criteria: Criterion[],
  { criterionDb, timePercent }: Pick<ZoneRequest, 'criterionDb' | 'timePercent'>,
): Criterion[] {
  if (criterionDb !== undefined) return [{ inrDb: criterionDb, timePercent: timePercent ?? criteria[0].timePercent }];
  if (timePercent === undefined) return criteria;
  const distance = (criterion: Criterion): number => Math.abs(Math.log(criterion.timePercent / timePercent));
  return [{ ...criteria.reduce((best, next) => (distance(next) < distance(best) ? next : best)), timePercent }];
}

/** The coupling above which a case's criterion is exceeded. */
export function thresholdDb(zoneCase: ZoneCase): number {
  return zoneCase.criterionDb - zoneCase.offsetDb;
}
