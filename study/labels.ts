/** What people call the fields of a study. */
import type { PlainCode } from '../messages/codes.ts';
import { ENGLISH } from '../messages/languages.ts';
import { joined, type Phrase, typeEntry, type Value } from '../messages/values.ts';
import type { Path } from './paths.ts';

/** A message whose key is only known as the program runs. */
export function phraseOf(code: string): Phrase | undefined {
  return ENGLISH.has(code) ? { code, values: {} } : undefined;
}

/** A field's label is the message `form.KEY`, or `form.SCOPE.KEY` where a list or a kind of analysis has its own. */
export function fieldLabel(field: (string | number)[], scope?: string): Phrase | undefined {
  for (let end = field.length; end > 0; end--) {
    for (let start = 0; start < end; start++) {
      const key = field.slice(start, end).join('.');
      const label = (start === 0 && phraseOf(`form.${scope}.${key}`)) || phraseOf(`form.${key}`);
      if (label) return label;
    }
  }
  return undefined;
}

/** A field that no form has, such as a misspelt one, goes by its key. */
export function fieldSteps(field: Path, scope?: string): (Value | undefined)[] {
  const keys = field.filter((step) => typeof step === 'string');
  const row = field.find((step) => typeof step === 'number');
  const label = fieldLabel(keys, scope);
  const outer = fieldLabel(keys.slice(0, -1), scope);
  return [outer, label?.code === outer?.code ? keys.at(-1) : label, row === undefined ? row : row + 1];
}

/** A field's name ends in its unit. The longer endings come first. */
const UNITS = Object.entries({
  DbwM2: 'dBW/m²',
  PerKm2: '/km²',
  Km2: 'km²',
  Percent: '%',
  Kmh: 'km/h',
  MmH: 'mm/h',
  Gm3: 'g/m³',
  Hpa: 'hPa',
  GHz: 'GHz',
  MHz: 'MHz',
  Dbm: 'dBm',
  Dbi: 'dBi',
  Dbw: 'dBW',
  Deg: '°',
  Db: 'dB',
  Km: 'km',
  M: 'm',
  C: '°C',
});

/** The unit of a field of `entry`, or '' for a plain number. */
export function fieldUnit(key: string, list: string | undefined, entry: Record<string, unknown>): string {
  const inAir = list !== 'stations' && entry.above !== 'ground' && /^(altitudes?|ceiling)M$/.test(key);
  return inAir ? 'altitude' : (UNITS.find(([ending]) => key.endsWith(ending))?.[1] ?? '');
}

export function trail(...steps: (Value | undefined)[]): Value {
  return joined(
    steps.filter((step) => step !== undefined),
    ' › ',
  );
}

/** One of a study's `confirmed`: `climate`, `trigger.FIELD` or `TYPE-ID.FIELD`. A type's id may itself hold a dot. */
export function defaultLabel(name: string): Value {
  const parts = name.split('.');
  const owner = parts.slice(0, -1).join('.');
  const subject = phraseOf(`type.${owner}`) ? typeEntry(owner) : phraseOf(`kind.${owner}`);
  return subject ? trail(subject, fieldLabel(parts.slice(-1), owner)) : (fieldLabel(parts) ?? name);
}

/** What people call the values of the fields that are a choice. A key is as for a label. */
export const CHOICES = {
  above: { sea: 'choice.sea-level', ground: 'choice.ground' },
  action: { new: 'choice.action-new', change: 'choice.action-change', cancellation: 'choice.action-cancellation' },
  direction: { transmit: 'choice.causes', receive: 'choice.receives', both: 'choice.both-ways' },
  model: {
    terrain: 'choice.over-terrain',
    'free-space': 'choice.free-space',
    'free-space-gas': 'choice.free-space-gas',
  },
  network: { redrawn: 'choice.redrawn', fixed: 'choice.drawn-once' },
  pairs: { all: 'choice.all', aeronautical: 'choice.aeronautical-pairs' },
  polarization: { horizontal: 'choice.horizontal', vertical: 'choice.vertical', circular: 'choice.circular' },
  protect: { abroad: 'choice.abroad', stations: 'choice.stations', both: 'choice.both' },
  role: { both: 'choice.role-both', transmit: 'choice.role-transmit', receive: 'choice.role-receive' },
  sampling: { steps: 'choice.steps', snapshots: 'choice.snapshots' },
  'satellites.kind': { conical: 'choice.conical', 'cross-track': 'choice.cross-track', nadir: 'choice.nadir' },
  shareOf: { flight: 'choice.share-of-flight', all: 'choice.share-of-all' },
  unknownPointing: { worst: 'blank.worst', random: 'choice.random' },
  'tracks.above': {
    sea: 'choice.above-sea',
    ground: 'choice.above-ground',
    'flight-level': 'choice.pressure-altitudes',
  },
} satisfies Record<string, Record<string, PlainCode>>;

export function choiceLabel(key: string, value: string, scope?: string): Phrase | undefined {
  const tables: Record<string, Record<string, PlainCode> | undefined> = CHOICES;
  return phraseOf((tables[`${scope}.${key}`] ?? tables[key])?.[value] ?? '');
}
