import { effect } from '@preact/signals';
import { coordAll } from '@turf/turf';
import type { Position } from 'geojson';
import type { MapLibreMap } from 'maplibre-gl';
import { TerraDraw, TerraDrawLineStringMode, TerraDrawPointMode, TerraDrawPolygonMode } from 'terra-draw';
import { TerraDrawMapLibreGLAdapter } from 'terra-draw-maplibre-gl-adapter';
import { wrap180 } from '../../common/numbers.ts';
import { finishSketch, sketch, type Tool, tool } from '../state/tools.ts';
import { tidyPlace, toPosition } from './extent.ts';
import { ACCENT } from './style.ts';

const MODES = { points: 'point', line: 'linestring', polygon: 'polygon' } as const;
const GEOMETRIES = { points: 'Point', line: 'LineString', polygon: 'Polygon' } as const;
/** How near a click must be to the closing point, in pixels. */
const REACH = 12;

/** Terra Draw takes longitudes within ±180° only, so it draws on a world whose meridian is the middle of the view. */
class CentredAdapter extends TerraDrawMapLibreGLAdapter<MapLibreMap> {
  readonly meridian: number;

  constructor(map: MapLibreMap) {
    super({ map });
    this.meridian = Math.abs(map.getCenter().lng) > 90 ? Math.round(map.getCenter().lng) : 0;
  }

  override project(lng: number, lat: number): { x: number; y: number } {
    return super.project(lng + this.meridian, lat);
  }

  override unproject(x: number, y: number): { lng: number; lat: number } {
    const { lng, lat } = super.unproject(x, y);
    return { lng: wrap180(lng - this.meridian), lat };
  }

  override render(...[changes, styling]: Parameters<TerraDrawMapLibreGLAdapter<MapLibreMap>['render']>): void {
    const { created, updated, unchanged } = structuredClone(changes);
    const positions = [...created, ...updated, ...unchanged].flatMap(({ geometry }) => coordAll(geometry));
    for (const position of new Set(positions)) position[0] += this.meridian;
    super.render({ ...changes, created, updated, unchanged }, styling);
  }
}

function draw(map: MapLibreMap, inHand: Tool, shape: keyof typeof MODES): () => void {
  const adapter = new CentredAdapter(map);
  const closing = { closingPointColor: ACCENT, closingPointWidth: 5 } as const;
  const terra = new TerraDraw({
    adapter,
    modes: [
      new TerraDrawPointMode({ styles: { pointColor: ACCENT } }),
      new TerraDrawLineStringMode({
        pointerDistance: REACH,
        styles: { ...closing, lineStringColor: ACCENT, lineStringWidth: 3 },
      }),
      new TerraDrawPolygonMode({
        pointerDistance: REACH,
        styles: { ...closing, fillColor: ACCENT, fillOpacity: 0.12, outlineColor: ACCENT, outlineWidth: 2 },
      }),
    ],
  });

  function drawn(): Position[] {
    const shapes = terra.getSnapshot().filter(({ geometry }) => geometry.type === GEOMETRIES[shape]);
    return (shape === 'points' ? shapes : shapes.slice(-1))
      .flatMap(({ geometry }) => coordAll(geometry))
      .map(([lon, lat]) => toPosition(tidyPlace(lon + adapter.meridian, lat)));
  }

  function finish(): void {
    const positions = drawn();
    if (!inHand.finish || positions.length === 0) return;
    // Terra Draw is still handling the event that ended the shape, and the map has yet to see its click.
    setTimeout(() => {
      if (tool.peek() !== inHand) return;
      tool.value = undefined;
      inHand.finish?.(positions);
    });
  }

  terra.start();
  terra.setMode(MODES[shape]);
  terra.on('change', () => {
    sketch.value = drawn();
  });
  if (shape !== 'points') terra.on('finish', finish);
  const pressEnter = (): void => void map.getCanvas().dispatchEvent(new KeyboardEvent('keyup', { key: 'Enter' }));
  finishSketch.value = shape === 'points' ? finish : pressEnter;

  return () => {
    terra.stop();
    finishSketch.value = undefined;
    sketch.value = [];
  };
}

/** Draws with whatever tool is in hand. One that takes a single point needs only the map's own click. */
export function followTool(map: MapLibreMap): () => void {
  return effect(() => {
    const inHand = tool.value;
    if (inHand && inHand.shape !== 'point') return draw(map, inHand, inHand.shape);
  });
}
