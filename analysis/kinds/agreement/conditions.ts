import { extent } from 'd3-array';
import { round } from '../../../common/numbers.ts';
import {
  about,
  altitude,
  degrees,
  km,
  metres,
  type Phrase,
  place,
  plain,
  quantity,
  say,
  type Value,
} from '../../../messages/values.ts';
import { hoursWords, periodWords, scheduleOf } from '../../../study/agreement/schedule.ts';
import type { Table } from '../../../study/results/result.ts';
import type { Study } from '../../../study/schema/study.ts';
import { conditionsOn } from '../../../study/terminal/words.ts';
import { farEnd } from '../../scene/links.ts';
import { named, type Platform } from '../../scene/platform.ts';
import { type Radio, targetsOf } from '../../scene/radio.ts';
import { shapeOfArea } from '../../scene/region.ts';
import type { Scene } from '../../scene/scene.ts';
import type { Whereabouts } from '../../scene/whereabouts.ts';
import { SOURCE_COLUMN } from './matrix.ts';
import type { System } from './setup.ts';

/** A terminal may stand this far from its site or its road. */
export const SITE_WITHIN_M = 50;

export function beamsOf(radios: Radio[]): number {
  return new Set(radios.map(({ beam }) => beam)).size;
}

function placeTerms(
  { corridor }: System,
  source: Platform,
  airborne: boolean,
  { first: [site] }: Whereabouts,
): Phrase[] {
  const within = metres(SITE_WITHIN_M);
  const mast = say('terms.mast', { height: metres(round(site.heightM, 1)) });
  if (source.kind === 'station') {
    const top = airborne ? say('terms.ceiling', { ceiling: altitude(Math.round(site.antennaM)) }) : mast;
    return [say('terms.site', { within, place: place(site) }), top];
  }
  if (source.kind === 'area') {
    const { ceilingM = 0, maxGroundM, maxSlopeDeg } = source.entry;
    return [
      shapeOfArea(source).polygons.length > 0 ? say('terms.area') : say('terms.road', { within }),
      airborne ? say('terms.ceiling', { ceiling: altitude(ceilingM) }) : mast,
      ...(airborne || maxGroundM === undefined ? [] : [say('terms.ground', { height: metres(maxGroundM) })]),
      ...(airborne || maxSlopeDeg === undefined ? [] : [say('terms.slope', { slope: degrees(maxSlopeDeg) })]),
    ];
  }
  const { points, above = 'sea', silent = [] } = source.entry;
  const [lowest, highest] = (extent(points, (point) => point[2]) as number[]).map((altitudeM) =>
    quantity(Math.round(altitudeM), above === 'ground' ? 'm' : 'altitude'),
  );
  const altitudes = lowest.value === highest.value ? lowest : say('terms.moments', { from: lowest, to: highest });
  return [
    say(points.length > 1 ? 'terms.corridor' : 'terms.loiter', {
      width: km(corridor.widthKm),
      half: km(corridor.widthKm / 2),
    }),
    say('terms.altitudes', { altitudes, above, margin: metres(corridor.heightM / 2) }),
    ...silent.map(({ fromKm, toKm }) => say('terms.silent', { from: km(fromKm), to: km(toKm) })),
  ];
}

function radioTerms(radios: Radio[]): Phrase[] {
  const lists = radios.map((radio) => {
    const aimedAt = targetsOf(radio).map(({ id }) => id);
    return conditionsOn(radio.terminal, aimedAt);
  });
  const isCommon = (term: Phrase): boolean =>
    lists.every((list) => list.some((other) => JSON.stringify(other) === JSON.stringify(term)));
  const own = radios.flatMap(({ platform, links: [link] }, i) =>
    lists[i]
      .filter((term) => !isCommon(term))
      .map((term) => (link ? about(say('terms.link-with', { end: named(farEnd(link, platform)) }), term) : term)),
  );
  return [...own, ...lists[0].filter(isCommon), say('terms.beams', { count: beamsOf(radios) })];
}

/** The dates and the hours as they were understood, or else as they were written. */
export function timeTerms({ agreement = {} }: Study): { checked: Phrase[]; byHand: Phrase[] } {
  const { period, hours } = scheduleOf(agreement);
  return {
    checked: [
      ...(period ? [say('terms.period', { period: periodWords(period) })] : []),
      ...(hours ? [say('terms.hours', { hours: hoursWords(hours) })] : []),
    ],
    byHand: [
      ...(!period && agreement.period?.trim() ? [say('terms.period', { period: agreement.period })] : []),
      ...(!hours && agreement.hours?.trim() ? [say('terms.hours', { hours: agreement.hours })] : []),
      ...(agreement.conditions ?? []).map(plain),
    ],
  };
}

/** Every power, channel, sector, altitude and period that the result rests on. */
export function conditionsOf(system: System, scene: Scene, whereOf: (source: Platform) => Whereabouts): Table<Value> {
  const { checked, byHand } = timeTerms(system.study);
  const general = [
    ...checked,
    ...byHand,
    say('terms.one-each'),
    say('terms.within-outline'),
    say('terms.margins-hold'),
  ];
  const own = system.sources.flatMap((source) => {
    const radios = scene.radiosOf(source);
    const terms = [...placeTerms(system, source, radios[0].terminal.airborne, whereOf(source)), ...radioTerms(radios)];
    return terms.map((condition) => ({ source: source.id, condition }));
  });
  return {
    id: 'conditions',
    title: say('agreement.conditions'),
    columns: [
      { key: 'number', title: say('report.number') },
      SOURCE_COLUMN,
      { key: 'condition', title: say('agreement.condition') },
    ],
    rows: [...general.map((condition) => ({ source: null, condition })), ...own].map((row, i) => ({
      number: i + 1,
      ...row,
    })),
  };
}
