/** What is made from a result takes that result's settings, so that the two agree. `undefined` stands for the default. */
import { same } from '../../study/edits/align.ts';
import { MOST_ALTITUDES } from '../../study/schema/analyses/coverage.ts';
import { LINK_DEFAULTS } from '../../study/schema/analyses/link.ts';
import type { Equipped } from '../../study/schema/equipment.ts';
import type { Analysis, AnalysisOf, Station, Study } from '../../study/schema/study.ts';
import { aircraftFor, equipmentOf, gdtIn } from '../../study/terminal/inner.ts';
import { GDT_TYPE, isGdt, typeOf } from './terminals.ts';

export type Settings = Record<string, unknown>;
type Conditions = Pick<AnalysisOf<'link'>, 'fadeMarginDb' | 'rain' | 'kFactor'>;

export function conditionsOf({ fadeMarginDb, rain, kFactor }: Conditions): Conditions {
  return { fadeMarginDb, rain, kFactor };
}

/** Whether two analyses ask the same of a link, be it stated or left to the default. */
export function sameConditions(one: Conditions, other: Conditions): boolean {
  const inForce = ({ fadeMarginDb = LINK_DEFAULTS.fadeMarginDb, rain, kFactor }: Conditions): Conditions => ({
    fadeMarginDb,
    kFactor,
    rain: rain?.rateMmH || rain?.zone ? { availabilityPercent: LINK_DEFAULTS.availabilityPercent, ...rain } : undefined,
  });
  return same(inForce(one), inForce(other));
}

/** The coverage of a site that a siting proposed: its conditions, the mission's first aircraft and its areas' altitudes. */
export function coverageSettings(study: Study, siting: AnalysisOf<'siting'>, station: Station): Settings {
  const [tracks, areas] = [
    study.tracks.filter(({ id }) => siting.mission.includes(id)),
    study.areas.filter(({ id }) => siting.mission.includes(id)),
  ];
  const flown = tracks[0] ?? areas.find((area) => typeOf(area)?.airborne);
  const usual = aircraftFor(study, station);
  const aircraft = flown && { ...usual, ...equipmentOf(flown as Equipped) };
  const altitudesM = [...new Set(areas.flatMap(({ ceilingM }) => siting.altitudeM ?? ceilingM ?? []))];
  return {
    ...conditionsOf(siting),
    aircraft: same(aircraft, usual) ? undefined : aircraft,
    ...(altitudesM.length > 0 && { altitudesM: altitudesM.slice(0, MOST_ALTITUDES), above: undefined }),
  };
}

/** The zone of a site that was picked from a free area. An allowance of its own would make it another zone. */
export function zoneSettings({ direction, against, criterionDb, timePercent }: AnalysisOf<'free-area'>): Settings {
  return { direction, against, criterionDb, timePercent, allowanceDb: undefined };
}

/** The GDT that an analysis tries at every place, or else a plain one. */
export function gdtTriedBy(study: Study, analysis: Analysis | undefined): Equipped {
  let tried: Equipped | undefined;
  if (analysis?.kind === 'free-area') tried = analysis.terminal ?? gdtIn(study, analysis.source);
  if (analysis?.kind === 'exposure' && analysis.receiver?.altitudeM === undefined) tried = analysis.receiver;
  if (analysis?.kind === 'siting') {
    const { source, maxMastM } = analysis;
    tried = { ...gdtIn(study, source), ...(maxMastM !== undefined && { heightM: maxMastM }) };
  }
  return tried && isGdt(tried) ? equipmentOf(tried) : { type: GDT_TYPE };
}
