import { signal } from '@preact/signals';
import type { FeatureCollection, Point } from 'geojson';
import { country } from '../../messages/values.ts';
import { call } from '../api.ts';
import type { Option } from '../forms/spec.ts';
import { text, wording } from '../words.ts';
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

/** Those of the built-in borders and of the study's own, in the order of their names in the reader's language. */
export function administrations(): Option[] {
  const byId = new Map([...builtIn.value, ...(study.value.borders ?? [])].map(({ id, name }) => [id, name]));
  const { compare } = new Intl.Collator(wording.value.locale);
  return [...byId]
    .map(([id, name]) => ({ value: id, label: text(country(id, name)) }))
    .sort((a, b) => compare(a.label, b.label));
}
