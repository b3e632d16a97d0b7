/** Whether a terminal is where the agreement lets it be, and no higher. */
import { course } from '../../../../common/geo.ts';
import { cutPolygons } from '../../../../common/geometry/antimeridian.ts';
import { combine, toPath } from '../../../../common/geometry/clip.ts';
import { greatestBy, minOf, round } from '../../../../common/numbers.ts';
import { altitude, degrees, km, metres, place, say, sentences, type Value } from '../../../../messages/values.ts';
import type { Reason } from '../../../../study/results/agreement.ts';
import type { EntryEdit } from '../../../../study/results/proposal.ts';
import type { Track } from '../../../../study/schema/track.ts';
import { isoTime } from '../../../../study/text/times.ts';
import { corners } from '../../../../study/track/corners.ts';
import { Route } from '../../../../study/track/route.ts';
import { mergedStretches, roundedOut, type Stretch } from '../../../../study/track/silence.ts';
import { placeCells } from '../../../coupling/facts.ts';
import type { Corridor } from '../../../scene/corridor.ts';
import { named } from '../../../scene/platform.ts';
import { shapeOfArea } from '../../../scene/region.ts';
import type { Standing } from './space.ts';
import { type Agreed, type Fix, type Planned, whereAndWhen } from './terminals.ts';

/** Heights are given to the metre. */
const HEIGHT_WITHIN_M = 0.5;
/** A mended flight keeps this far under its ceiling, and is simplified by less than that. */
const HEADROOM_M = 10;
/** Of one kind, for one terminal: the worst stretches. */
const MOST_STRETCHES = 5;

type Judged = Fix & Standing;

/** Rounded up, so that moving so far is enough. */
function distanceWords(distanceKm: number): Value {
  return distanceKm < 1 ? metres(Math.ceil(1000 * distanceKm)) : km(Math.ceil(10 * distanceKm) / 10);
}

/** The runs of fixes that are over a limit. An area's fixes are in no order, so they are one run. */
function runsOf({ platform }: Planned, judged: Judged[], over: (fix: Judged) => number): Judged[][] {
  const runs: Judged[][] = [];
  for (const [i, fix] of judged.entries()) {
    if (over(fix) <= 0) continue;
    if (runs.length === 0 || (platform.kind === 'track' && over(judged[i - 1]) <= 0)) runs.push([]);
    runs[runs.length - 1].push(fix);
  }
  return runs;
}

/** Of the worst runs: the worst fix, the first and the last. */
function worstOfRuns(planned: Planned, judged: Judged[], over: (fix: Judged) => number): Judged[][] {
  const trios = runsOf(planned, judged, over).map((run) => [greatestBy(run, over), run[0], run[run.length - 1]]);
  const worst = trios.toSorted(([a], [b]) => over(b) - over(a)).slice(0, MOST_STRETCHES);
  return trios.filter((trio) => worst.includes(trio));
}

/** From the fix before a run to the one after it, to the next 10 m. */
function stretchRound(fixes: Fix[], run: Fix[]): Stretch {
  const first = fixes.indexOf(run[0]);
  const [{ alongKm: fromKm = 0 }, { alongKm: toKm = 0 }] = [
    fixes[first - 1] ?? run[0],
    fixes[first + run.length] ?? run[run.length - 1],
  ];
  return roundedOut({ fromKm, toKm });
}

export function placeReasons(planned: Planned, agreed: Agreed, corridor: Corridor): Reason[] {
  const { platform, airborne } = planned;
  const judged = planned.fixes.map((fix): Judged => ({ ...fix, ...agreed.space(fix) }));
  const names = { terminal: named(platform), agreed: named(agreed.platform) };
  const stretchOf = (from: Fix, to: Fix): Value =>
    from.alongKm === undefined ? '' : say('check.stretch', { from: km(from.alongKm, 1), to: km(to.alongKm ?? 0, 1) });

  const outside = worstOfRuns(planned, judged, ({ outsideKm }) => outsideKm).map(([fix, from, to]): Reason => {
    const { fields, words: where } = whereAndWhen(planned, fix);
    const { distanceKm, azimuthDeg } = course(fix, fix.nearest);
    const inCorridor = agreed.platform.kind === 'track';
    const distance = distanceWords(fix.outsideKm);
    const move = { distance: distanceWords(distanceKm), azimuth: degrees(azimuthDeg, 0), place: place(fix.nearest) };
    const text = inCorridor
      ? say('check.outside-corridor', { ...names, distance, where, width: km(corridor.widthKm) })
      : fix.badGround
        ? say('check.bad-ground', { ...names, where })
        : say('check.outside-area', { ...names, distance, where });
    return {
      ...{ code: inCorridor ? 'outside-corridor' : 'outside-area', id: platform.id, ...fields },
      text: sentences(text, stretchOf(from, to)),
      remedy: platform.kind === 'area' ? say('check.shrink-area', { agreed: names.agreed }) : say('check.move', move),
    };
  });

  const overM = (fix: Judged): number =>
    (airborne ? fix.altitudeM - fix.ceilingM : planned.mastM - agreed.mastM) - HEIGHT_WITHIN_M * (airborne ? 1 : 0.01);
  const high = worstOfRuns(planned, judged, overM);
  const tooHigh = high.map(([fix, from, to]): Reason => {
    const { fields, words: where } = whereAndWhen(planned, fix);
    const most = airborne ? altitude(Math.floor(fix.ceilingM)) : metres(round(agreed.mastM, 1));
    const height = airborne ? altitude(Math.round(fix.altitudeM)) : metres(round(planned.mastM, 1));
    const values = { terminal: names.terminal, height, most, where, end: airborne ? 'air' : 'ground' };
    return {
      ...{ code: 'too-high', id: platform.id, ...fields },
      text: sentences(say('check.too-high', values), stretchOf(from, to)),
      remedy: say('check.lower', {
        by: metres(airborne ? Math.ceil(fix.altitudeM - fix.ceilingM) : round(planned.mastM - agreed.mastM, 1)),
      }),
    };
  });

  const loud = runsOf(planned, judged, ({ mustBeSilent }) => Number(!!mustBeSilent));
  const notSilent = loud.slice(0, MOST_STRETCHES).map((run): Reason => {
    const { fields, words: where } = whereAndWhen(planned, run[0]);
    const { fromKm, toKm } = stretchRound(judged, run);
    return {
      ...{ code: 'not-silent', id: platform.id, ...fields },
      text: say('check.not-silent', { ...names, where }),
      remedy:
        platform.kind === 'track'
          ? say('check.keep-silent', { from: km(fromKm), to: km(toKm) })
          : say('check.leave-silence'),
    };
  });

  const reasons = [...outside, ...tooHigh];
  if (reasons.length > 0) reasons[0].change = changeOf(planned, agreed, judged, corridor, tooHigh.length > 0);
  else if (notSilent.length > 0 && platform.kind === 'track') {
    const added = loud.map((run) => stretchRound(judged, run));
    notSilent[0].change = { silent: mergedStretches([...(platform.entry.silent ?? []), ...added]) };
  }
  reasons.push(...notSilent);
  return reasons;
}

function changeOf(
  planned: Planned,
  agreed: Agreed,
  judged: Judged[],
  corridor: Corridor,
  lower: boolean,
): EntryEdit['change'] {
  const { platform, airborne } = planned;
  if (platform.kind === 'track') return mendedRoute(planned, judged, corridor);
  const [{ nearest, outsideKm }] = judged;
  const key = !airborne ? 'heightM' : platform.kind === 'area' ? 'ceilingM' : 'altitudeM';
  const lowestM = minOf(judged, ({ ceilingM }) => ceilingM);
  const height = lower && { heightM: null, altitudeM: null, [key]: airborne ? Math.floor(lowestM) : agreed.mastM };
  if (platform.kind === 'station') return { ...height, ...(outsideKm > 0 && placeCells(nearest)) };
  if (judged.every((fix) => fix.outsideKm === 0) || agreed.platform.kind !== 'area') return { ...height };
  const [own, theirs] = [platform, agreed.platform].map((area) =>
    shapeOfArea(area)
      .polygons.flat()
      .map((ring) => toPath(ring)),
  );
  const common = cutPolygons(combine(own, 'and', theirs));
  const { geometry, maxGroundM = null, maxSlopeDeg = null } = agreed.platform.entry;
  return {
    ...height,
    maxGroundM,
    maxSlopeDeg,
    geometry: common.length > 0 ? { type: 'MultiPolygon', coordinates: common } : geometry,
  };
}

/** Each fix with its radios on moves to the nearest place within the terms. Those that add nothing to the route are then dropped. */
function mendedRoute(
  { span, silentFixes = [] }: Planned,
  judged: Judged[],
  { widthKm }: Corridor,
): EntryEdit['change'] {
  const fixes = [
    ...judged.map((fix) => ({ ...fix, off: false })),
    ...silentFixes.map((fix) => ({ ...fix, nearest: fix, ceilingM: Infinity, off: true })),
  ].sort((a, b) => (a.timeS ?? 0) - (b.timeS ?? 0));
  const points = fixes.map(({ nearest, altitudeM, ceilingM }): Track['points'][number] => {
    const { lat, lon } = placeCells(nearest);
    return [lon, lat, Math.floor(Math.min(altitudeM, ceilingM - HEADROOM_M))];
  });
  const timesS = Float64Array.from(fixes, ({ timeS = 0 }) => timeS);
  const tolerance = { sidewaysKm: widthKm / 50, altitudeM: HEADROOM_M / 2, timeS: span ? 20 : Infinity };
  const last = points.length - 1;
  const turns = corners(new Route({ id: '', type: '', points }), timesS, 0, last, tolerance);
  const switches = [...fixes.keys()].filter((i) => !fixes[i].off && (fixes[i - 1]?.off || fixes[i + 1]?.off));
  const kept = [...new Set([0, ...turns, ...switches, last])].sort((a, b) => a - b);
  const { alongKm } = new Route({ id: '', type: '', points: kept.map((i) => points[i]) });
  const silent = kept
    .slice(1)
    .flatMap((to, k) =>
      fixes[to].off || fixes[to - 1].off || fixes[kept[k]].off
        ? [roundedOut({ fromKm: alongKm[k], toKm: alongKm[k + 1] })]
        : [],
    );
  return {
    ...{ points: kept.map((i) => points[i]), above: null, silent: silent.length > 0 ? mergedStretches(silent) : null },
    ...(span && { startTime: null, times: kept.map((i) => isoTime(span[0] + Math.round(1000 * timesS[i]))) }),
  };
}
