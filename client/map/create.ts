import { effect, signal } from '@preact/signals';
import {
  MapLibreMap,
  type MapMouseEvent,
  NavigationControl,
  type RasterDEMTileSource,
  ScaleControl,
  setWorkerUrl,
} from 'maplibre-gl';
import workerUrl from 'maplibre-gl/dist/maplibre-gl-worker.mjs?worker&url';
import { KM_PER_DEG } from '../../common/earth.ts';
import { say } from '../../messages/values.ts';
import { RELIEF_TILES } from '../../study/api.ts';
import { narrow } from '../narrow.ts';
import { pickReason } from '../sealed/reason-marks.ts';
import { notify } from '../state/notices.ts';
import { prefer, preferences } from '../state/preferences.ts';
import { terrainChanges } from '../state/runs.ts';
import { dragging } from '../state/study.ts';
import { tool } from '../state/tools.ts';
import { camera, cursor, drawerTab, explainAt, lookAt, sealedShown, viewBounds } from '../state/view.ts';
import { decimalMark } from '../units.ts';
import { t } from '../words.ts';
import { followTool } from './drawing.ts';
import { entryAt, pick, showEntries } from './entries.ts';
import { tidyPlace, toPosition } from './extent.ts';
import { showMarks } from './marks.ts';
import { addLevels } from './overlay.ts';
import { showResults } from './results.ts';
import { showSatellites } from './satellites.ts';
import { addDetailWhenIdle, reliefStyle } from './style.ts';

/** The tools lie over the map's left, the banner over its top, and the legend, unless it is folded, over its right. */
const CLEAR_OF_CARDS_PX = { top: 70, bottom: 30, left: 60, right: 270 };

setWorkerUrl(workerUrl);

/** The map, once it can be drawn on. It holds no state of its own, so a change of base map or of language simply makes a new one. */
export const liveMap = signal<MapLibreMap | undefined>(undefined);

function go(map: MapLibreMap, { camera: wanted, bounds, marginKm = 1, reveal }: typeof lookAt.value): void {
  if (wanted) map.jumpTo({ center: toPosition(wanted), zoom: wanted.zoom });
  if (reveal && !map.getBounds().contains(toPosition(reveal))) map.easeTo({ center: toPosition(reveal) });
  if (!bounds) return;
  const margin = marginKm / KM_PER_DEG;
  const [south, north] = [Math.max(bounds.south - margin, -85), Math.min(bounds.north + margin, 85)];
  const padding = { ...CLEAR_OF_CARDS_PX, ...(narrow.peek() && { right: 30 }) };
  map.fitBounds([bounds.west - margin, south, bounds.east + margin, north], { padding, animate: false });
}

function followCamera(map: MapLibreMap): () => void {
  function report(): void {
    const [{ lng, lat }, box] = [map.getCenter(), map.getBounds()];
    camera.value = { ...tidyPlace(lng, lat), zoom: map.getZoom() };
    viewBounds.value = { south: box.getSouth(), north: box.getNorth(), west: box.getWest(), east: box.getEast() };
  }
  map.on('moveend', report);
  go(map, { camera: camera.peek() });
  return effect(() => {
    const wanted = lookAt.value;
    // Outside the effect, since moving the map writes signals. A request is met once, and not again by a new map.
    queueMicrotask(() => {
      if (Object.keys(wanted).length === 0) return;
      go(map, wanted);
      lookAt.value = {};
    });
  });
}

/** A map that changes size keeps its centre. Under a drag it keeps the ground where it is on the screen instead. */
function followSize(map: MapLibreMap): () => void {
  const container = map.getContainer();
  let last = container.getBoundingClientRect();
  function fit(): void {
    const [before, now] = [last, container.getBoundingClientRect()];
    last = now;
    if (now.width === before.width && now.height === before.height) return;
    map.resize();
    const across = (now.left + now.right - before.left - before.right) / 2;
    const down = (now.top + now.bottom - before.top - before.bottom) / 2;
    if (dragging.peek()) map.panBy([across, down], { animate: false });
    map.redraw();
  }
  // Moving the camera would end a drag of the map itself, so that one is waited for.
  const observer = new ResizeObserver(() => map.dragPan.isActive() || fit());
  map.on('dragend', () => requestAnimationFrame(fit));
  observer.observe(container);
  return () => observer.disconnect();
}

function followPointer(map: MapLibreMap): void {
  const placeOf = ({ lngLat }: MapMouseEvent): ReturnType<typeof tidyPlace> => tidyPlace(lngLat.lng, lngLat.lat);
  map.on('mousemove', (event) => {
    cursor.value = placeOf(event);
    if (tool.peek() || dragging.peek() || map.isMoving()) return;
    map.getCanvas().style.cursor = entryAt(map, event.point) ? 'pointer' : '';
  });
  map.on('mouseout', () => {
    cursor.value = undefined;
  });
  // The drawer that opens to explain a place must not push it off the map.
  let clicked: MapMouseEvent['lngLat'] | undefined;
  map.on('resize', () => {
    if (clicked && !map.getBounds().contains(clicked)) map.easeTo({ center: clicked });
    clicked = undefined;
  });
  map.on('click', (event) => {
    if (sealedShown.peek()) return pickReason(map, event.point);
    const inHand = tool.peek();
    if (inHand?.shape === 'point') {
      tool.value = undefined;
      inHand.finish?.([toPosition(placeOf(event))]);
    }
    if (inHand) return;
    const [entry, wasShut] = [entryAt(map, event.point), !drawerTab.peek()];
    if (entry) pick(entry, placeOf(event));
    else explainAt(placeOf(event));
    clicked = wasShut && drawerTab.peek() ? event.lngLat : undefined;
  });
}

function addScale(map: MapLibreMap): () => void {
  const scale = new ScaleControl();
  map.addControl(scale, 'bottom-left');
  // MapLibre writes the scale anew on each move, always with a decimal point.
  function useDecimalMark(): void {
    const bar = map.getContainer().querySelector('.maplibregl-ctrl-scale');
    if (bar?.textContent.includes('.')) bar.textContent = bar.textContent.replace('.', decimalMark());
  }
  map.on('move', useDecimalMark);
  return effect(() => {
    scale.setUnit(preferences.value.distances === 'NM' ? 'nautical' : 'metric');
    useDecimalMark();
  });
}

/** Fetches the relief again when the server may have better heights. */
function followTerrain(map: MapLibreMap): () => void {
  let last = terrainChanges.peek();
  return effect(() => {
    if (!liveMap.value || terrainChanges.value === last) return;
    last = terrainChanges.value;
    map.getSource<RasterDEMTileSource>('relief')?.setTiles([`${location.origin}${RELIEF_TILES}?change=${last}`]);
  });
}

/** Returns the function that takes it down again. */
export function createMap(container: HTMLElement, onlineStyleUrl: string | undefined): () => void {
  const map = new MapLibreMap({
    container,
    style: onlineStyleUrl ?? reliefStyle(),
    center: [10, 30],
    zoom: 1.5,
    maxZoom: 16,
    maxPitch: 0,
    dragRotate: false,
    fadeDuration: 0,
    trackResize: false,
    attributionControl: { compact: false },
    locale: {
      'Map.Title': t('map.title'),
      'NavigationControl.ZoomIn': t('map.zoom-in'),
      'NavigationControl.ZoomOut': t('map.zoom-out'),
      'ScaleControl.NauticalMiles': 'NM',
    },
  });
  map.touchZoomRotate.disableRotation();
  map.keyboard.disableRotation();
  map.addControl(new NavigationControl({ showCompass: false }), 'bottom-right');
  const stops = [followSize(map), followCamera(map), addScale(map)];
  if (!onlineStyleUrl) stops.push(followTerrain(map));

  // A tile that fails while the server is away is no news: the page says so once, by itself.
  map.on('error', ({ error }) => {
    if (!onlineStyleUrl || liveMap.peek() === map) return console.warn(error);
    notify({ text: say('map.no-online'), error: true });
    prefer({ base: 'relief' });
  });
  map.once('style.load', () => {
    addLevels(map);
    stops.push(...showResults(map), ...showEntries(map), ...showSatellites(map), ...showMarks(map), followTool(map));
    followPointer(map);
    liveMap.value = map;
  });
  map.on('dataloading', () => container.setAttribute('aria-busy', 'true'));
  map.on('idle', () => container.setAttribute('aria-busy', 'false'));
  if (!onlineStyleUrl) addDetailWhenIdle(map);

  return () => {
    liveMap.value = undefined;
    for (const stop of stops) stop();
    map.remove();
  };
}
