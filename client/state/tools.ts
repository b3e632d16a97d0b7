import { signal } from '@preact/signals';
import type { Position } from 'geojson';
import { type LucideIcon, MapPin, MapPinned, Pentagon, Plane, RadioTower, Ruler, Spline } from 'lucide-preact';
import { toPlace } from '../map/extent.ts';
import { addArea, addGdt, addOtherStation, addTrack } from './entries.ts';

export interface Tool {
  label: string;
  hint: string;
  icon: LucideIcon;
  shape: 'point' | 'points' | 'line' | 'polygon';
  /** Takes the finished shape. A tool without it only measures. */
  finish?: (positions: Position[]) => void;
}

const END_LINE = 'Click the last one again, or press Enter, to finish.';

export const TOOLS = {
  gdt: {
    label: 'Place a GDT',
    hint: 'Click where the ground data terminal stands.',
    icon: RadioTower,
    shape: 'point',
    finish: ([position]) => addGdt(toPlace(position)),
  },
  station: {
    label: 'Place another station',
    hint: 'Click where the fixed link, or other station, stands.',
    icon: MapPin,
    shape: 'point',
    finish: ([position]) => addOtherStation(toPlace(position)),
  },
  track: {
    label: 'Draw a track',
    hint: `Click each waypoint. ${END_LINE}`,
    icon: Plane,
    shape: 'line',
    finish: addTrack,
  },
  area: {
    label: 'Draw an area',
    hint: 'Click each corner. Click the first one again, or press Enter, to finish.',
    icon: Pentagon,
    shape: 'polygon',
    finish: (ring) => addArea('Area', { type: 'Polygon', coordinates: [ring] }),
  },
  road: {
    label: 'Draw a road',
    hint: `Click each bend of the road on which a GDT may stand. ${END_LINE}`,
    icon: Spline,
    shape: 'line',
    finish: (coordinates) => addArea('Road', { type: 'LineString', coordinates }),
  },
  sites: {
    label: 'Mark a list of sites',
    hint: 'Click each site at which a GDT may stand. Press Enter to finish.',
    icon: MapPinned,
    shape: 'points',
    finish: (coordinates) => addArea('Sites', { type: 'MultiPoint', coordinates }),
  },
  ruler: { label: 'Measure a distance', hint: 'Click the points to measure between.', icon: Ruler, shape: 'line' },
} satisfies Record<string, Tool>;

/** The tool in hand. With none, a click selects or explains. */
export const tool = signal<Tool | undefined>(undefined);
/** The shape that is being drawn. */
export const sketch = signal<Position[]>([]);
/** Ends the shape as it stands. The map sets it while a tool is in hand. */
export const finishSketch = signal<(() => void) | undefined>(undefined);
