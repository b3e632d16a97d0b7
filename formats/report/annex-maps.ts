import { entry, say, type Value } from '../../messages/values.ts';
import { LAYERS, ZONE_COLOURS } from '../../study/layers.ts';
import type { ResultData } from '../../study/results/result.ts';
import { drawResult, type Shape } from '../export/drawing.ts';
import { drawStudy } from '../export/entries.ts';
import { type Content, markup } from '../export/markup.ts';
import type { ReportInput } from './input.ts';
import { MOST_POINTS, map } from './map.ts';
import type { Pen } from './pen.ts';

/** The smaller zones lie on the larger. Were they faint, their colours would mix into ones that the legend lacks. */
const ZONE_OPACITY = 0.8;
/** A register would frame a whole country. */
const MOST_FRAMED = 20;

/** The outlines; the terminals, close up; and then the zones of each terminal. */
export function annexMaps(
  input: ReportInput,
  { tables = [] }: ResultData,
  sources: string[],
  pen: Pen,
): { overview: Content; others: Content } {
  const [wording] = pen.wordings;
  const { study, result } = input;
  const drawn = drawResult(result).shapes;
  const of = (...layers: string[]): Shape[] => drawn.filter(({ properties }) => layers.includes(properties.layer));
  const terminals = drawStudy(study, wording).shapes.filter(({ properties }) =>
    sources.includes(String(properties.id)),
  );
  const known = of('victim')
    .filter(({ properties }) => !sources.includes(String(properties.id)))
    .slice(0, MOST_POINTS);
  const figure = (title: Value, shapes: Shape[], framed: Shape[]): Content =>
    framed.length > 0 &&
    markup`<div class="keep">${pen.block('h3', title)}${map(input, { shapes, framed, gaps: result.terrain.coarse ? result.terrain.gaps : [] }, pen)}</div>`;

  const abroad = of('national-outline').filter(({ properties }) => properties.administration !== study.administration);
  const outlines = [...abroad.map((shape, i) => tinted(shape, i + 1, shape.style.title)), ...of('outline')];
  const rows = tables.find(({ id }) => id === 'matrix')?.rows ?? [];
  const titleOf = ({ properties: { source, service, direction } }: Shape): Value => {
    const name = rows.find((row) => row.source === source && row.service === service)?.name as Value;
    return say('annex.zone-key', { service: name, way: String(direction) });
  };
  const bySource = sources.map((id) => {
    const zones = of('zone')
      .filter(({ properties }) => properties.source === id)
      .sort((a, b) => Number(b.properties.areaKm2) - Number(a.properties.areaKm2))
      .map((zone, i, all) =>
        tinted(
          zone,
          i,
          i < ZONE_COLOURS.length - 1 || all.length === ZONE_COLOURS.length
            ? titleOf(zone)
            : say('annex.smaller-zones'),
          ZONE_OPACITY,
        ),
      );
    const own = terminals.filter(({ properties }) => properties.id === id);
    return (
      zones.length > 0 && figure(say('layer.zones-of', { source: entry(id) }), [...zones, ...own], [...zones, ...own])
    );
  });
  return {
    overview: figure(say('annex.map-outlines'), [...outlines, ...terminals], [...outlines, ...terminals]),
    others: [
      figure(
        say('annex.map-terminals'),
        [...of('trigger', 'highest'), ...known, ...terminals],
        [...terminals, ...of('highest'), ...(known.length <= MOST_FRAMED ? known : [])],
      ),
      bySource,
    ],
  };
}

function tinted(shape: Shape, rank: number, title: Value, fillOpacity = 0.3): Shape {
  const [colour] = ZONE_COLOURS[Math.min(rank, ZONE_COLOURS.length - 1)];
  return { ...shape, title: JSON.stringify(title), style: { ...LAYERS.zone, colour, title, fillOpacity } };
}
