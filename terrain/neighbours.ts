import { EndType, FillRule, inflatePaths, JoinType, type Path64, simplifyPaths, union } from 'clipper2-ts';
import type { LatLon } from '../common/geo.ts';
import { ringsOnFrame, subdivide } from '../common/geometry/fill.ts';
import { boundsOf, type Frame, frameAround, project, unproject, type Xy } from '../common/geometry/frame.ts';
import { gap } from '../common/geometry/hull.ts';
import { onePerSquare } from '../common/geometry/places.ts';
import { insideTest } from '../common/geometry/shape.ts';
import { type BorderSettings, type Territory, territoriesIn } from './territories.ts';

/** A neighbour's border, or the line a distance inside it. */
export interface TriggerLine {
  code: string;
  name: string;
  official: boolean;
  insideKm: number;
  /** Its stretches within range of the source. */
  parts: LatLon[][];
  /** From the source. */
  nearestKm: number;
}

/** An administration within range of a source. */
export interface Neighbour extends Territory {
  /** Its border, then its inner line if one is asked for. Each is left out if it is out of range. */
  lines: TriggerLine[];
  /** Whether a place is its ground, within range, and on or beyond the line where the trigger applies. */
  isBeyond(place: LatLon): boolean;
}

export interface LineQuery {
  /** Places that outline the source. */
  places: LatLon[];
  radiusKm: number;
  insideKm: number;
  home: Territory | undefined;
  codes: string[] | undefined;
}

const PIECE_KM = 0.5;
/** What lies on each side of a border is looked for this far from it. */
const SIDE_KM = 0.3;
const UNITS_PER_KM = 1000;
const ARC_TOLERANCE_KM = 0.002;
/** The first step of an offset is under `OFFSET_RATIO` times this, and each makes the band that many times as wide. */
const FIRST_OFFSET_KM = 0.1;
const OFFSET_RATIO = 5;
const VERTICES_A_LENGTH = 400;

/** The runs of a line whose pieces pass a test. */
function runsWhere(line: Xy[], keep: (from: Xy, to: Xy) => boolean): Xy[][] {
  const runs: Xy[][] = [];
  let run: Xy[] | undefined;
  for (let i = 1; i < line.length; i++) {
    if (!keep(line[i - 1], line[i])) run = undefined;
    else if (run) run.push(line[i]);
    else {
      run = [line[i - 1], line[i]];
      runs.push(run);
    }
  }
  // A ring that was cut somewhere else is whole at its own start.
  if (run && runs.length > 1 && gap(runs[0][0], run[run.length - 1]) < 1e-9) run.push(...(runs.shift() ?? []).slice(1));
  return runs;
}

const inPieces = (line: Xy[]): Xy[] => subdivide(line, PIECE_KM) as Xy[];

/**
 * A neighbour's boundary, without what it shares with third countries. One that has no border with the home
 * administration keeps all of it.
 */
function borderOf(
  frame: Frame,
  neighbour: Territory,
  ownerAt: (point: Xy) => string | undefined,
  homeCode?: string,
): Xy[][] {
  const rings = ringsOnFrame(frame, neighbour.polygons).map(inPieces);
  let meetsHome = false;
  const facing = rings.flatMap((ring) =>
    runsWhere(ring, ([x, y], [toX, toY]) => {
      const scale = SIDE_KM / (Math.hypot(toX - x, toY - y) || 1);
      const sides = [scale, -scale].map((by) =>
        ownerAt([(x + toX) / 2 - by * (toY - y), (y + toY) / 2 + by * (toX - x)]),
      );
      if (homeCode === undefined || !sides.includes(homeCode))
        return sides.every((code) => !code || code === neighbour.code);
      meetsHome = true;
      return true;
    }),
  );
  return meetsHome ? facing : rings;
}

/**
 * All that lies within a distance of a line. Offsetting a winding line at one go takes time in the square of its bends.
 * So the band is widened in steps, each of which leaves only the bends of its own size.
 */
function widened(line: Path64, insideKm: number): Path64[] {
  const steps = Math.max(1, Math.floor(Math.log(insideKm / FIRST_OFFSET_KM) / Math.log(OFFSET_RATIO)) + 1);
  const tolerance = ARC_TOLERANCE_KM * UNITS_PER_KM;
  let band = [line];
  for (let step = 1, widthKm = 0; step <= steps; step++) {
    const byKm = insideKm / OFFSET_RATIO ** (steps - step) - widthKm;
    const ends = step > 1 ? EndType.Polygon : EndType.Round;
    band = inflatePaths(
      simplifyPaths(band, tolerance / 2, step > 1),
      byKm * UNITS_PER_KM,
      JoinType.Round,
      ends,
      2,
      tolerance,
    );
    widthKm += byKm;
  }
  return band;
}

/** The rings round all that lies within a distance of a border. It goes in lengths, so that the time is linear. */
function bandAlong(border: Xy[][], insideKm: number): Xy[][] {
  const bands = border.flatMap((run) => {
    const path = run.map(([x, y]) => ({ x: Math.round(x * UNITS_PER_KM), y: Math.round(y * UNITS_PER_KM) }));
    return Array.from({ length: Math.ceil((path.length - 1) / VERTICES_A_LENGTH) }, (_, i) =>
      widened(path.slice(i * VERTICES_A_LENGTH, (i + 1) * VERTICES_A_LENGTH + 1), insideKm),
    ).flat();
  });
  return union(bands, FillRule.Positive).map((path) =>
    inPieces([...path, path[0]].map(({ x, y }): Xy => [x / UNITS_PER_KM, y / UNITS_PER_KM])),
  );
}

/** The neighbours whose border is within range of a source, or that it is in. */
export function neighboursOf(
  study: BorderSettings,
  { places, radiusKm, insideKm, home, codes }: LineQuery,
): Neighbour[] {
  const hubSpacingKm = Math.max(1, radiusKm / 50);
  // The frame is wide enough that the cuts along its edges are out of range, even from the inner line.
  const frame = frameAround(onePerSquare(places, 20), radiusKm + insideKm + 2 * hubSpacingKm + 35, 1);
  const hubs = onePerSquare(places, hubSpacingKm).map((place) => project(frame, place));
  const rangeKm = radiusKm + (places.length > 1 ? 1.5 * hubSpacingKm : 0);
  const distanceKm = (point: Xy): number => hubs.reduce((least, hub) => Math.min(least, gap(hub, point)), Infinity);
  const territories = territoriesIn(study, boundsOf(frame)).filter(({ polygons }) => polygons.length > 0);
  const tests = territories.map(insideTest);
  const ownerAt = ([x, y]: Xy): string | undefined => {
    const place = unproject(frame, x, y);
    return territories[tests.findIndex((contains) => contains(place))]?.code;
  };

  const neighbours = territories.filter(({ code }) => (codes ? codes.includes(code) : code !== home?.code));
  return neighbours.flatMap((neighbour) => {
    const { code, name, official } = neighbour;
    const inRange = (lines: Xy[][], offsetKm: number): TriggerLine[] => {
      const runs = lines.flatMap((line) =>
        runsWhere(line, (from, to) => distanceKm(from) <= rangeKm && distanceKm(to) <= rangeKm),
      );
      if (runs.length === 0) return [];
      const nearestKm = runs.flat().reduce((least, point) => Math.min(least, distanceKm(point)), Infinity);
      const parts = runs.map((run) => run.map(([x, y]) => unproject(frame, x, y)));
      return [{ code, name, official, insideKm: offsetKm, parts, nearestKm }];
    };
    const border = borderOf(frame, neighbour, ownerAt, home?.code);
    const lines = inRange(border, 0);
    if (lines.length === 0 && !hubs.some((hub) => ownerAt(hub) === code)) return [];
    const band = insideKm > 0 ? bandAlong(border, insideKm) : [];
    const inner = band.flatMap((ring) => runsWhere(ring, (from, to) => ownerAt(from) === code && ownerAt(to) === code));
    const onGlobe = (ring: Xy[]): number[][] =>
      ring.map(([x, y]) => unproject(frame, x, y)).map(({ lat, lon }) => [lon, lat]);
    const [inBand, contains] = [insideTest({ polygons: band.map((ring) => [onGlobe(ring)]) }), insideTest(neighbour)];
    const isBeyond = (place: LatLon): boolean =>
      contains(place) && !inBand(place) && distanceKm(project(frame, place)) <= rangeKm;
    return { ...neighbour, lines: [...lines, ...inRange(inner, insideKm)], isBeyond };
  });
}
