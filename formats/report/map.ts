import { mean, range, tickStep, ticks } from 'd3-array';
import type { Bounds } from '../../common/geo.ts';
import { insideTest, shapeOf } from '../../common/geometry/shape.ts';
import { thinned } from '../../common/lists.ts';
import { wrap180 } from '../../common/numbers.ts';
import { country, degrees, say } from '../../messages/values.ts';
import { type LayerStyle, STUDY_LAYERS } from '../../study/layers.ts';
import { drawResult, grouped, type Shape } from '../export/drawing.ts';
import { drawStudy } from '../export/entries.ts';
import { type Content, type Markup, markup } from '../export/markup.ts';
import type { ReportBorder, ReportInput } from './input.ts';
import type { Pen } from './pen.ts';
import { linesOf, pathOf, Sheet, SIDE, SIDE_MM } from './sheet.ts';

/** Of the analyses that a report quotes, only these layers are drawn. */
const QUOTED_LAYERS = ['trigger', 'victim'];
const MOST_LABELS = 25;
const LETTER_WIDTH = 6.5;
export const MOST_POINTS = 3000;
const GAP_COLOUR = '#8888882e';

/** What one map shows. */
export interface MapContent {
  /** From the bottom up. Those with an `id` are labelled. */
  shapes: Shape[];
  /** The map holds all of these. */
  framed: Shape[];
  /** Where the terrain was coarse. */
  gaps: Bounds[];
}

/** A result and its source, with what the analyses that it quotes have to show. */
export function resultMap(input: ReportInput, sourceId: string | undefined, pen: Pen): Content {
  const { study, result, results } = input;
  const own = drawResult(result).shapes.filter(
    ({ properties }) => result.kind !== 'zone' || properties.layer !== 'contour',
  );
  // Statistics have no one source, but a table of all that takes part.
  const inputs = result.tables?.find(({ id }) => id === 'inputs');
  const ids = new Set<unknown>(inputs?.rows.map(({ id }) => id) ?? [sourceId]);
  const source = drawStudy(study, pen.wordings[0]).shapes.filter(({ properties }) => ids.has(properties.id));
  const quoted = results
    .filter((other) => other !== result)
    .flatMap((other) => drawResult(other).shapes.filter(({ properties }) => QUOTED_LAYERS.includes(properties.layer)));
  const found = [...own, ...quoted.slice(0, MOST_POINTS)];
  const shapes = inputs ? [...source, ...found] : [...found, ...source];
  return map(input, { shapes, framed: [...own, ...source], gaps: result.terrain.gaps }, pen);
}

/** Shapes over the borders, to scale, with a graticule and a legend. */
export function map(
  { study, borders }: Pick<ReportInput, 'study' | 'borders'>,
  content: MapContent,
  pen: Pen,
): Content {
  const { shapes, framed } = content;
  const framing = framed.flatMap(({ geometry }) => linesOf(geometry).flat());
  if (framing.length === 0) return '';
  const sheet = new Sheet(thinned(framing, 20_000));
  const names = labelsOf(sheet, shapes);

  const official = study.borders ?? [];
  const builtIn = borders.filter(
    (one) => !official.some(({ id }) => id === one.id) && (!one.bounds || sheet.meets(one.bounds)),
  );
  // The study's own borders replace the built-in ones where they lie.
  const isClaimed = official.map(({ id, geometry }) => insideTest(shapeOf(id, geometry)));
  const claimed = (point: number[]): boolean => isClaimed.some((inside) => inside(sheet.placeAt(point)));
  const lands = [...builtIn, ...official].map((border) =>
    land(sheet, border, (point) => isNear(names, point) || (builtIn.includes(border) && claimed(point)), pen),
  );
  const gaps = content.gaps.map(({ south, north, west, east }) =>
    sheet.line([
      [west, south],
      [east, south],
      [east, north],
      [west, north],
      [west, south],
    ]),
  );
  const styles = grouped(shapes, ({ title }) => title).map(([, [shape]]) => shape);
  return markup`<figure class="map"><svg viewBox="0 0 ${SIDE} ${SIDE}" style="width:${SIDE_MM}mm" role="img" aria-label="${pen.first(say('report.map'))}" font-size="11" stroke-linejoin="round">
<rect width="${SIDE}" height="${SIDE}" fill="#e3eef5"/>
${lands.map(({ path }) => markup`<path d="${path}" fill="#fbfaf6" fill-rule="evenodd"/>`)}
<path d="${pathOf(gaps, true)}" fill="${GAP_COLOUR}"/>
${graticule(sheet, pen)}
${shapes.map((shape) => mark(sheet, shape))}
${lands.map(({ path }) => markup`<path d="${path}" fill="none" stroke="#444" stroke-width="0.9"/>`)}
<g class="halo">${lands.map(({ label }) => label)}${names.map(({ x, y, text }) => markup`<text x="${x.toFixed(1)}" y="${y.toFixed(1)}">${text}</text>`)}</g>
${scaleBar(sheet, pen)}
<rect width="${SIDE}" height="${SIDE}" fill="none" stroke="#222" stroke-width="2"/>
</svg><figcaption><ul class="legend">${styles.map((shape) => key(shape, pen))}<li><svg viewBox="0 0 24 12"><path d="M0 6H24" stroke="#444"/></svg><div>${pen.stacked(say('report.border'))}</div></li>
${gaps.length > 0 && markup`<li><svg viewBox="0 0 24 12"><rect width="24" height="12" fill="${GAP_COLOUR}"/></svg><div>${pen.stacked(say('layer.coarse'))}</div></li>`}</ul>
${pen.block('p', say('report.scale', { scale: sheet.scale.toLocaleString('en').replaceAll(',', '\u00a0') }))}</figcaption></figure>`;
}

function land(
  sheet: Sheet,
  { id, name, geometry }: ReportBorder,
  isTaken: (point: number[]) => boolean,
  pen: Pen,
): { path: string; label: Content } {
  const rings = linesOf(geometry)
    .map((ring) => sheet.line(ring))
    .filter((ring) =>
      [0, 1].every((axis) => ring.some((point) => point[axis] > 0) && ring.some((point) => point[axis] < SIDE)),
    );
  // The name goes on the lattice point inside the territory that is nearest the middle of its visible part.
  const lattice = range(60, SIDE - 40, 20);
  const inside = lattice
    .flatMap((y) => {
      const crossings = rings.flatMap((ring) =>
        ring.flatMap(([x1, y1], i) => {
          const [x0, y0] = ring.at(i - 1) ?? [x1, y1];
          return y0 > y !== y1 > y ? [x0 + ((y - y0) * (x1 - x0)) / (y1 - y0)] : [];
        }),
      );
      return lattice.filter((x) => crossings.filter((crossing) => crossing < x).length % 2 === 1).map((x) => [x, y]);
    })
    .filter((point) => !isTaken(point));
  const middle = [0, 1].map((axis) => mean(inside, (point) => point[axis]) ?? 0);
  const offMiddle = ([x, y]: number[]): number => Math.hypot(x - middle[0], y - middle[1]);
  const [at] = inside.sort((a, b) => offMiddle(a) - offMiddle(b));
  return {
    path: pathOf(rings, true),
    label:
      inside.length > 3 &&
      markup`<text x="${at[0]}" y="${at[1]}" class="country">${pen.first(country(id, name))}</text>`,
  };
}

function paint({ colour, fillOpacity, lineWidth, dashed }: LayerStyle, filled: boolean): Markup {
  return markup`fill="${filled ? colour : 'none'}" fill-opacity="${fillOpacity}" fill-rule="evenodd" stroke="${colour}" stroke-width="${0.7 * lineWidth}" stroke-dasharray="${dashed ? '4 2' : 'none'}"`;
}

function mark(sheet: Sheet, { geometry, style }: Shape): Content {
  const lines = linesOf(geometry).map((line) => sheet.line(line));
  if (style.pointScale) {
    const dots = lines.map(([[x, y]]) => `M${x.toFixed(1)} ${y.toFixed(1)}h0`);
    return markup`<path d="${dots}" stroke="${style.colour}" stroke-width="${7 * style.pointScale}" stroke-linecap="round"/>`;
  }
  if (geometry.type.endsWith('Point')) {
    return lines.map(
      ([[x, y]]) =>
        markup`<circle cx="${x.toFixed(1)}" cy="${y.toFixed(1)}" r="3.5" fill="${style.colour}" stroke="#fff"/>`,
    );
  }
  const closed = geometry.type.endsWith('Polygon');
  const path = pathOf(lines, closed);
  // A track must show on the zones under it.
  const casing =
    !closed && markup`<path d="${path}" fill="none" stroke="#fff" stroke-width="${0.7 * style.lineWidth + 1.5}"/>`;
  return markup`${casing}<path d="${path}" ${paint(style, closed)}/>`;
}

interface Label {
  x: number;
  y: number;
  text: string;
}

/** The names of the study's own entries and then of other shapes, leaving out those that would overprint another or lie off the sheet. */
function labelsOf(sheet: Sheet, shapes: Shape[]): Label[] {
  const placed: Label[] = [];
  /** An entry is named once, though a result may mark it too. */
  const labelled = new Set<unknown>();
  // A measurement area bears the name of its sensor, which has a point of its own.
  const named = shapes.filter(({ properties: { id, layer } }) => id !== undefined && layer !== 'measurement-area');
  const isOwn = ({ properties }: Shape): boolean => properties.layer in STUDY_LAYERS;
  for (const { geometry, properties } of [...named.filter(isOwn), ...named.filter((one) => !isOwn(one))].slice(
    0,
    MOST_LABELS,
  )) {
    const text = String(properties.name ?? properties.id);
    if (labelled.has(properties.id)) continue;
    const width = LETTER_WIDTH * text.length;
    const isFree = ({ x, y }: Label): boolean =>
      Math.min(x, y - 12, SIDE - x - width, SIDE - y) > 0 &&
      !placed.some(
        (other) => Math.abs(other.y - y) < 12 && x < other.x + LETTER_WIDTH * other.text.length && other.x < x + width,
      );
    const spots = thinned(linesOf(geometry)[0], 8).map((point) => sheet.point(point));
    const free = spots
      .flatMap(([x, y]) => [
        { x: x + 6, y: y + 11, text },
        { x: x - 6 - width, y: y - 4, text },
      ])
      .find(isFree);
    if (!free) continue;
    placed.push(free);
    if (properties.layer in STUDY_LAYERS) labelled.add(properties.id);
  }
  return placed;
}

/** Whether a country's name at a point could run into a label. */
function isNear(labels: Label[], [x, y]: number[]): boolean {
  return labels.some(
    (label) => Math.abs(label.y - y) < 18 && x > label.x - 90 && x < label.x + LETTER_WIDTH * label.text.length + 90,
  );
}

function key({ geometry, style }: Shape, pen: Pen): Markup {
  const symbol = geometry.type.endsWith('Point')
    ? markup`<circle cx="12" cy="6" r="${Math.max(4 * (style.pointScale ?? 1), 1.5)}" fill="${style.colour}"/>`
    : markup`<path d="${geometry.type.endsWith('Polygon') ? 'M1 1H23V11H1Z' : 'M0 6H24'}" ${paint(style, true)}/>`;
  return markup`<li><svg viewBox="0 0 24 12">${symbol}</svg><div>${pen.stacked(style.title)}</div></li>`;
}

function graticule(sheet: Sheet, pen: Pen): Markup {
  const { south, north, west, east } = sheet.bounds;
  const onSheet = (point: number[]): boolean => point.every((at) => at > 14 && at < SIDE - 14);
  const line = (from: number[], to: number[], text: string, isParallel: boolean): Markup => {
    const points = sheet.line([from, [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2], to]);
    const at = points.find(onSheet);
    const [x, y] = isParallel ? [4, (at?.[1] ?? 0) - 3] : [(at?.[0] ?? 0) + 3, 13];
    return markup`<path d="${pathOf([points], false)}" fill="none" stroke="#bbb" stroke-width="0.5"/>${at && markup`<text x="${x.toFixed(0)}" y="${y.toFixed(0)}" fill="#555" font-size="9">${text}</text>`}`;
  };
  const angle = (value: number, hemispheres: string): string =>
    `${pen.first(degrees(Math.abs(value)))}${hemispheres[value < 0 ? 1 : 0]}`;
  return markup`${ticks(south, north, 7).map((lat) => line([west + 0.01, lat], [east - 0.01, lat], angle(lat, 'NS'), true))}
${ticks(west, east, 7).map((lon) => line([lon, north], [lon, south], angle(wrap180(lon), 'EW'), false))}`;
}

function scaleBar({ kmPerUnit }: Sheet, { wordings: [wording] }: Pen): Markup {
  const { label, size } = wording.unit('km');
  const shown = tickStep(0, (SIDE * kmPerUnit) / size, 5);
  const length = ((shown * size) / kmPerUnit).toFixed(1);
  return markup`<g transform="translate(44 ${SIDE - 20})"><path d="M0 -6V0H${length}V-6" fill="none" stroke="#222" stroke-width="1.5"/><text y="-9" class="halo">0</text><text x="${length}" y="-9" text-anchor="middle" class="halo">${wording.number(shown)} ${label}</text></g>`;
}
