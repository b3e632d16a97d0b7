/** The map as a PNG, with its legend beside it and whatever the page says against trusting it. */

import type { MapLibreMap } from 'maplibre-gl';
import { liabilityOf } from '../../common/copernicus-notice.ts';
import { WordedError } from '../../common/errors.ts';
import { say } from '../../messages/values.ts';
import type { LayerStyle } from '../../study/layers.ts';
import { saveFile } from '../download.ts';
import { COARSE_TERRAIN, type FieldEntry, legend } from '../state/legend.ts';
import { study } from '../state/study.ts';
import { formatQuantity } from '../units.ts';
import { t, text as worded } from '../words.ts';
import { liveMap } from './create.ts';
import { RAMP } from './raster.ts';
import { cautions } from './status.tsx';
import { FONT, INK } from './style.ts';

const LEGEND_PX = 290;
const MARGIN_PX = 16;
const LINE_PX = 18;
const TEXT_PX = LEGEND_PX - 2 * MARGIN_PX;

/** Writes down a column, from the origin. */
class Column {
  y = MARGIN_PX;
  private readonly pen: CanvasRenderingContext2D;

  constructor(pen: CanvasRenderingContext2D) {
    this.pen = pen;
  }

  text(text: string, { font = '12px', indent = 0, colour = INK } = {}): void {
    const { pen } = this;
    Object.assign(pen, { font: `${font} "${FONT[0]}", ${FONT[1]}`, fillStyle: colour, textBaseline: 'top' });
    const lines = [''];
    for (const word of text.split(' ')) {
      const longer = `${lines.at(-1)} ${word}`.trim();
      if (pen.measureText(longer).width <= TEXT_PX - indent || longer === word) lines[lines.length - 1] = longer;
      else lines.push(word);
    }
    for (const line of lines) {
      pen.fillText(line, indent, this.y, TEXT_PX - indent);
      this.y += LINE_PX;
    }
  }

  swatch({ colour, fillOpacity, lineWidth, dashed }: LayerStyle, title: string, hollow = false): void {
    const { pen, y } = this;
    Object.assign(pen, { fillStyle: colour, strokeStyle: colour, lineWidth, globalAlpha: fillOpacity });
    pen.setLineDash(dashed ? [3, 2] : []);
    pen.beginPath();
    if (fillOpacity === 1) pen.arc(10, y + 6, 5, 0, 2 * Math.PI);
    else if (fillOpacity > 0) pen.rect(0, y, 20, 12);
    else pen.rect(0, y + 6, 20, 0);
    if (!hollow || fillOpacity === 1) pen.fill();
    pen.globalAlpha = 1;
    if (lineWidth > 0) pen.stroke();
    this.text(title, { indent: 28 });
  }

  field({ raster, picture }: FieldEntry): void {
    if (!picture) return;
    const [low, high] = picture.range.map((end) => formatQuantity(end, raster.unit));
    this.text(t('map.field-range', { title: raster.title, low, high }));
    const gradient = this.pen.createLinearGradient(0, 0, TEXT_PX, 0);
    for (const [i, colour] of RAMP.entries()) gradient.addColorStop(i / (RAMP.length - 1), `rgb(${colour})`);
    this.pen.fillStyle = gradient;
    this.pen.fillRect(0, this.y, TEXT_PX, 8);
    this.y += LINE_PX;
  }

  scale(bar: HTMLElement): void {
    this.pen.fillStyle = INK;
    this.pen.fillRect(0, this.y, bar.offsetWidth, 3);
    this.y += 6;
    this.text(t('map.scale', { length: bar.textContent ?? '' }));
  }
}

/** Returns the height that it took. */
function drawLegend(pen: CanvasRenderingContext2D, map: MapLibreMap): number {
  const column = new Column(pen);
  column.text(study.peek().name, { font: '600 15px' });
  for (const { title, fillShare, swatches, fields } of legend.peek()) {
    column.y += 8;
    column.text(title, { font: '600 12px' });
    for (const swatch of swatches.filter(({ on }) => on)) column.swatch(swatch.style, swatch.title, fillShare === 0);
    for (const field of fields) column.field(field);
  }
  column.y += 8;
  const terrains = legend.peek().flatMap(({ result }) => result?.terrain ?? []);
  if (terrains.some(({ gaps }) => gaps.length > 0)) column.swatch(COARSE_TERRAIN, worded(COARSE_TERRAIN.title));
  for (const caution of cautions()) column.text(caution, { colour: '#8a3d00' });
  column.y += 8;
  const bar = map.getContainer().querySelector<HTMLElement>('.maplibregl-ctrl-scale');
  if (bar) column.scale(bar);
  const credits = terrains
    .flatMap(({ sources }) => sources)
    .flatMap((source) => [source.credit ?? source.name, liabilityOf(source) ?? []].flat());
  const base = map.getContainer().querySelector('.maplibregl-ctrl-attrib-inner')?.textContent;
  column.text([...new Set(credits), base].join(' · '), { font: '10px' });
  return column.y + MARGIN_PX;
}

function compose(map: MapLibreMap): OffscreenCanvas {
  const source = map.getCanvas();
  const [width, height, ratio] = [source.clientWidth, source.clientHeight, map.getPixelRatio()];
  const canvas = new OffscreenCanvas((width + LEGEND_PX) * ratio, 1);
  const pen = canvas.getContext('2d') as unknown as CanvasRenderingContext2D;
  // The first pass only measures the legend, which may be taller than the map.
  canvas.height = Math.max(height, drawLegend(pen, map)) * ratio;
  pen.fillStyle = '#fff';
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.drawImage(source, 0, 0);
  pen.setTransform(ratio, 0, 0, ratio, (width + MARGIN_PX) * ratio, 0);
  drawLegend(pen, map);
  return canvas;
}

export async function exportPicture(): Promise<void> {
  const map = liveMap.peek();
  if (!map) throw new WordedError(say('map.not-drawn'));
  // WebGL keeps a frame only until the browser has shown it, so it is copied within the event.
  const canvas = await new Promise<OffscreenCanvas>((resolve) => {
    map.once('render', () => resolve(compose(map)));
    map.triggerRepaint();
  });
  saveFile(`${study.peek().name}.png`, await canvas.convertToBlob());
}
