import { signal } from '@preact/signals';
import { type MapLibreMap, Marker } from 'maplibre-gl';
import type { LatLon } from '../../common/geo.ts';
import { suggestFocus } from '../focus.ts';
import { setDragging } from '../state/study.ts';
import { tidyPlace, toPosition } from './extent.ts';

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export interface HandleSpec {
  key: string;
  place: LatLon;
  label: string;
  className: string;
  /** Without it the handle cannot be dragged. */
  onMove?: (place: LatLon) => void;
  onPress?: () => void;
  onDelete?: () => void;
}

interface Handle {
  marker: Marker;
  spec: HandleSpec;
  held: boolean;
}

/** The removable handle that a finger or a pen last tapped, until anything else is done on the map. */
export const tappedPoint = signal<HandleSpec | undefined>(undefined);

function forgetTap(): void {
  tappedPoint.value = undefined;
}

function createHandle(map: MapLibreMap, spec: HandleSpec): Handle {
  const element = Object.assign(document.createElement('button'), { type: 'button' });
  const marker = new Marker({ element, draggable: spec.onMove !== undefined });
  const handle = { marker: marker.setLngLat(toPosition(spec.place)).addTo(map), spec, held: false };
  const moveTo = ({ lng, lat }: { lng: number; lat: number }): void => handle.spec.onMove?.(tidyPlace(lng, lat));

  marker.on('dragstart', () => {
    handle.held = true;
    setDragging(true);
    handle.spec.onPress?.();
  });
  marker.on('drag', () => moveTo(marker.getLngLat()));
  marker.on('dragend', () => {
    handle.held = false;
    setDragging(false);
  });
  let tapped = false;
  element.addEventListener('pointerdown', ({ pointerType }) => {
    tapped = pointerType !== 'mouse';
  });
  element.addEventListener('click', (event) => {
    event.stopPropagation();
    element.focus();
    tappedPoint.value = tapped && handle.spec.onDelete ? handle.spec : undefined;
    handle.spec.onPress?.();
  });
  element.addEventListener('contextmenu', (event) => {
    event.preventDefault();
    handle.spec.onDelete?.();
  });
  element.addEventListener(
    'keydown',
    (event) => {
      const arrow = ARROWS[event.key];
      if (arrow) {
        const pixels = event.shiftKey ? 40 : 4;
        const { x, y } = map.project(marker.getLngLat());
        moveTo(map.unproject([x + arrow[0] * pixels, y + arrow[1] * pixels]));
      } else if (handle.spec.onDelete && ['Delete', 'Backspace'].includes(event.key)) handle.spec.onDelete();
      else return;
      event.preventDefault();
      event.stopImmediatePropagation();
    },
    { capture: true },
  );
  return handle;
}

/** Buttons on the map that move by mouse or by arrow keys. Call the result with all that should be there now. */
export function handleSet(map: MapLibreMap): (specs: HandleSpec[]) => void {
  const handles = new Map<string, Handle>();
  map.on('click', forgetTap);
  map.on('remove', forgetTap);
  return (specs) => {
    if (handles.has(tappedPoint.peek()?.key ?? '')) forgetTap();
    const wanted = new Set(specs.map(({ key }) => key));
    for (const [key, { marker, held, spec }] of handles) {
      if (wanted.has(key)) continue;
      // On any other control of the map, a second Delete would remove the whole track or area.
      if (spec.onDelete && marker.getElement() === document.activeElement) {
        const previous = specs.findLast(({ key, onDelete }) => onDelete && handles.has(key));
        suggestFocus(previous && handles.get(previous.key)?.marker.getElement());
      }
      marker.remove();
      handles.delete(key);
      if (held) setDragging(false);
    }
    for (const spec of specs) {
      const handle = handles.get(spec.key) ?? createHandle(map, spec);
      handles.set(spec.key, handle);
      handle.spec = spec;
      if (!handle.held) handle.marker.setLngLat(toPosition(spec.place));
      const element = handle.marker.getElement();
      element.dataset.handle = spec.className;
      element.title = spec.label;
      element.setAttribute('aria-label', spec.label);
    }
  };
}
