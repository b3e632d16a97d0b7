import { signal } from '@preact/signals';
import type { Position } from 'geojson';
import { Grip, type LucideIcon, MapPin, MapPinned, Pentagon, Plane, RadioTower, Ruler, Spline } from 'lucide-preact';
import { say, type Value } from '../../messages/values.ts';
import { toPlace } from '../map/extent.ts';
import { addArea, addOtherStation, addTrack, placeGdt } from './entries.ts';
import { addDeployment } from './sharing.ts';

export interface Tool {
  label: Value;
  hint: Value;
  icon: LucideIcon;
  shape: 'point' | 'points' | 'line' | 'polygon';
  /** Takes the finished shape. A tool without it only measures. */
  finish?: (positions: Position[]) => void;
}

export const TOOLS = {
  gdt: {
    label: say('draw.gdt'),
    hint: say('draw.gdt.hint'),
    icon: RadioTower,
    shape: 'point',
    finish: ([position]) => placeGdt(toPlace(position)),
  },
  station: {
    label: say('draw.station'),
    hint: say('draw.station.hint'),
    icon: MapPin,
    shape: 'point',
    finish: ([position]) => addOtherStation(toPlace(position)),
  },
  track: {
    label: say('draw.track'),
    hint: say('draw.track.hint'),
    icon: Plane,
    shape: 'line',
    finish: addTrack,
  },
  area: {
    label: say('draw.area'),
    hint: say('draw.area.hint'),
    icon: Pentagon,
    shape: 'polygon',
    finish: (ring) => addArea('area', { type: 'Polygon', coordinates: [ring] }),
  },
  road: {
    label: say('draw.road'),
    hint: say('draw.road.hint'),
    icon: Spline,
    shape: 'line',
    finish: (coordinates) => addArea('road', { type: 'LineString', coordinates }),
  },
  sites: {
    label: say('draw.sites'),
    hint: say('draw.sites.hint'),
    icon: MapPinned,
    shape: 'points',
    finish: (coordinates) => addArea('sites', { type: 'MultiPoint', coordinates }),
  },
  ruler: {
    label: say('draw.ruler'),
    hint: say('draw.ruler.hint'),
    icon: Ruler,
    shape: 'line',
  },
} satisfies Record<string, Tool>;

/** Few studies need it, so it is in the panel and not among the others. */
export const DEPLOYMENT_TOOL: Tool = {
  ...TOOLS.area,
  label: say('draw.deployment'),
  icon: Grip,
  finish: (ring) => addDeployment({ type: 'Polygon', coordinates: [ring] }),
};

/** The tool in hand. With none, a click selects or explains. */
export const tool = signal<Tool | undefined>(undefined);
/** The shape that is being drawn. */
export const sketch = signal<Position[]>([]);
/** Ends the shape as it stands. The map sets it while a tool is in hand. */
export const finishSketch = signal<(() => void) | undefined>(undefined);
