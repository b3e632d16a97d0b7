/** OpenAir: airspace as text, with one command on each line. */
import type { Position } from 'geojson';
import { InputError } from '../../../../common/errors.ts';
import { course, type LatLon } from '../../../../common/geo.ts';
import { unwrap } from '../../../../common/geometry/antimeridian.ts';
import {
  circleRing,
  edgesIn,
  geodesicArc,
  type Outline,
  positionFrom,
  ringAround,
  sweepBetween,
} from '../../../../common/geometry/arcs.ts';
import { round } from '../../../../common/numbers.ts';
import { km, say } from '../../../../messages/values.ts';
import { quote } from '../../../../study/text/spelling.ts';
import type { Airspace } from '../../airspace.ts';
import type { Feature } from '../../feature.ts';
import { readFeatures } from '../../features.ts';
import { IMPORT_LIMITS } from '../../limits.ts';
import type { Reading } from '../../reading.ts';
import type { Format } from '../../source.ts';
import { THIRD_COORDINATE } from '../../tracks.ts';
import { bearingArcOf, levelOf, placeOf, placesOf, radiusKmOf } from './openair-values.ts';

/** The ends of an arc are given to a second, and so differ a little in radius. More than both of these is a mistake. */
const RADII_DIFFER = { km: 0.2, share: 0.05 };
const CLASS_LINE = /^[ \t]*AC([ \t]+[\w/-]+( [\w/-]+){0,2})?[ \t]*(\*.*)?$/im;
const NAME_OR_OUTLINE = /^[ \t]*(AN[ \t]|D[PABC][ \t]*\d)/im;
/** Other facts of an airspace, pens and brushes. */
const PASSED_OVER = /^(A[A-Z]|S[PB]|TP|TX)$/;

/** What has been read of one airspace. */
interface Block extends Airspace {
  line: number;
  name?: string;
  classed?: boolean;
  outline: Outline;
  circles: (() => Position[])[];
  clockwise: boolean;
  /** It is terrain, or one of its lines is at fault. */
  dropped: boolean;
}

export const openAir: Format = {
  name: 'OpenAir',
  // The notes at the head of a national file can run to many pages.
  recognises: ({ text, root, json }) => {
    const start = root === undefined && json === undefined ? text.slice(0, 1_000_000) : '';
    return CLASS_LINE.test(start) && NAME_OR_OUTLINE.test(start);
  },
  async read({ text }, reading) {
    const features: Feature[] = [];
    for (const { line, name, outline, circles, floor, ceiling, dropped } of new Parser(reading).blocksOf(text)) {
      if (dropped) continue;
      reading.row(line, () => {
        const rings = [...(outline.length > 0 ? [ringOf(outline)] : []), ...circles.map((draw) => draw())];
        if (rings.length === 0 || new Set(rings[0].map(String)).size < 3)
          throw new InputError(say('openair.no-outline'));
        features.push({
          geometry:
            rings.length > 1
              ? { type: 'MultiPolygon', coordinates: rings.map((ring) => [ring]) }
              : { type: 'Polygon', coordinates: rings },
          properties: { name },
          place: line,
          altitudes: THIRD_COORDINATE,
          airspace: { floor, ceiling },
        });
      });
    }
    await readFeatures(features, reading);
  },
};

/** Files give the end of an arc as a corner too. */
function ringOf(outline: Outline): Position[] {
  const ring = ringAround(outline, false, unwrap);
  return ring.filter(([lon, lat], i) => i === 0 || lon !== ring[i - 1][0] || lat !== ring[i - 1][1]);
}

/** Some files give the name before the class, or one class and then several names, each with its outline. */
function isEndedBy({ name, classed, outline, circles, dropped }: Block, command: string): boolean {
  const drawn = outline.length + circles.length > 0;
  return command === 'AC' ? !!classed || drawn || dropped : command === 'AN' && name !== undefined && drawn;
}

function corner({ lat, lon }: LatLon): Position {
  return [round(lon, 8), round(lat, 8)];
}

/** It draws no arc, so that a file with too many is refused quickly. */
class Parser {
  private readonly reading: Reading;
  private readonly blocks: Block[] = [];
  private centre: LatLon | undefined;
  private vertices = 0;

  constructor(reading: Reading) {
    this.reading = reading;
  }

  blocksOf(text: string): Block[] {
    for (let start = 0, line = 1; start < text.length; line++) {
      const end = text.indexOf('\n', start) + 1 || text.length + 1;
      const content = text.slice(start, end - 1).trim();
      start = end;
      if (content === '' || /^[*#]/.test(content)) continue;
      const command = /^(V(?=\s|.\s*=)|[A-Z]{2}(?![A-Z]))?/i.exec(content)?.[0].toUpperCase() ?? '';
      const value = content.slice(command.length).split(command === 'AN' ? /\s\*/ : '*', 1)[0];
      const block = this.blockFor(command, line);
      const { dropped } = block;
      block.dropped = true;
      this.reading.row(line, () => {
        this.obey(command, value.trim(), block, line, content);
        block.dropped = dropped;
      });
    }
    return this.blocks;
  }

  private blockFor(command: string, line: number): Block {
    const last = this.blocks.at(-1);
    const terrain = command === 'TO' || command === 'TC';
    if (terrain) this.reading.note('info', 'openair.terrain');
    if (last && !terrain && !isEndedBy(last, command)) return last;
    const block = {
      line,
      outline: [],
      circles: [],
      clockwise: true,
      dropped: terrain,
      floor: undefined,
      ceiling: undefined,
    };
    this.reading.limit(this.blocks.push(block), IMPORT_LIMITS.records, 'features');
    return block;
  }

  private obey(command: string, value: string, block: Block, line: number, content: string): void {
    if (command === 'AC') block.classed = true;
    else if (command === 'AN') block.name = value;
    else if (command === 'AL') block.floor = levelOf(value);
    else if (command === 'AH') block.ceiling = levelOf(value);
    else if (command === 'V') this.set(value, block, content);
    else if (command === 'DP') this.extend(block, 1, corner(placeOf(value)));
    else if (command === 'DA') this.arcByBearings(value, block);
    else if (command === 'DB') this.arcByEnds(value, block, line);
    else if (command === 'DC') {
      const [centre, radiusKm] = [this.centreInForce(), radiusKmOf(value)];
      this.extend(block, edgesIn(360));
      block.circles.push(() => circleRing(centre, radiusKm));
    } else if (command === 'DY') throw new InputError(say('openair.airway'));
    else if (command !== 'TO' && command !== 'TC' && !PASSED_OVER.test(command)) throw unknown(content);
  }

  private set(assignment: string, block: Block, content: string): void {
    const name = /^([A-Z])\s*=/i.exec(assignment)?.[1].toUpperCase();
    const value = assignment.slice(assignment.indexOf('=') + 1).trim();
    if (name === 'X') {
      // An arc must not fall back on an earlier centre.
      this.centre = undefined;
      this.centre = placeOf(value);
    } else if (name === 'D' && /^[-+−]$/.test(value)) block.clockwise = value === '+';
    else if (name === 'D' || !name) throw unknown(content);
  }

  private arcByBearings(value: string, block: Block): void {
    const [centre, { radiusKm, fromDeg, toDeg }] = [this.centreInForce(), bearingArcOf(value)];
    const arc = geodesicArc(centre, [radiusKm], fromDeg, sweepBetween(fromDeg, toDeg, block.clockwise));
    const [from, to] = [fromDeg, toDeg].map((bearingDeg) => positionFrom(centre, bearingDeg, radiusKm));
    this.extend(block, edgesIn(arc.sweepDeg) + 2, from, arc, to);
  }

  private arcByEnds(value: string, block: Block, line: number): void {
    const [centre, ends] = [this.centreInForce(), placesOf(value)];
    const [from, to] = ends.map((end) => course(centre, end));
    const radiiKm = [from.distanceKm, to.distanceKm];
    if (Math.abs(radiiKm[0] - radiiKm[1]) > Math.max(RADII_DIFFER.km, RADII_DIFFER.share * radiiKm[0])) {
      this.reading.note('caution', 'openair.radii-differ', { line, from: km(radiiKm[0], 1), to: km(radiiKm[1], 1) });
    }
    const sweepDeg = sweepBetween(from.azimuthDeg, to.azimuthDeg, block.clockwise);
    const arc = geodesicArc(centre, radiiKm, from.azimuthDeg, sweepDeg);
    this.extend(block, edgesIn(sweepDeg) + 2, corner(ends[0]), arc, corner(ends[1]));
  }

  private extend(block: Block, vertices: number, ...parts: Outline): void {
    this.vertices += vertices;
    this.reading.limit(this.vertices, IMPORT_LIMITS.vertices, 'vertices');
    block.outline.push(...parts);
  }

  private centreInForce(): LatLon {
    if (!this.centre) throw new InputError(say('openair.no-centre'));
    return this.centre;
  }
}

function unknown(content: string): InputError {
  return new InputError(say('openair.unknown-command', { text: quote(content) }));
}
