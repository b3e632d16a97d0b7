import { signal } from '@preact/signals';
import type { FeatureCollection, Point } from 'geojson';
import { call } from '../api.ts';
import { study } from './study.ts';

interface Administration {
  id: string;
  name: string;
}

const builtIn = signal<Administration[]>([]);

export async function loadAdministrations(): Promise<void> {
  const { features } = await call<FeatureCollection<Point, Administration>>('/basemap/countries');
  builtIn.value = features.map(({ properties }) => properties);
}

/** Those of the built-in borders and of the study's own, by name. */
export function administrations(): Administration[] {
  const own = (study.value.borders ?? []).map(({ id, name = id }) => ({ id, name }));
  const byId = new Map([...builtIn.value, ...own].map((administration) => [administration.id, administration]));
  return [...byId.values()].sort((a, b) => a.name.localeCompare(b.name));
}
