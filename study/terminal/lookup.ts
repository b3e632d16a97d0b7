import { InputError } from '../../common/errors.ts';
import type { Phrase, Words } from '../../messages/values.ts';
import { about, fieldPath, joined, plain, say, typeEntry } from '../../messages/values.ts';
import { CATALOGUE } from '../../radio/catalogue/index.ts';
import { FLUX_LIMIT_TYPE } from '../../radio/catalogue/satellites.ts';
import type { StationType } from '../../radio/catalogue/station-type.ts';
import type { Equipment, Equipped } from '../schema/equipment.ts';
import type { Satellite } from '../schema/satellite.ts';
import type { Study } from '../schema/study.ts';

export type Path = (string | number)[];

/** The part of a study that defines equipment. */
export type Definitions = Pick<Study, 'types' | 'patterns'>;

/** Makes the error for a fault in one field of an entry. */
export type Refuse = (field: string, cause: Words) => InputError;

/** An entry traced to its built-in type. */
export interface Lineage {
  base: StationType;
  typeName: Phrase;
  /** The study's own types from the base down, then the entry itself. */
  layers: Equipment[];
  /** What the layers change, the later over the earlier. */
  changes: Equipment;
  refuse: Refuse;
}

/** Made once, for the stations of a register to share. */
const BUILT_IN_NAMES = Object.fromEntries([...CATALOGUE.keys()].map((id) => [id, plain(typeEntry(id))]));

/** The first release had no satellites, so a study's own type may bear the id of one and mean something else. */
function takesBuiltIn(id: string): boolean {
  return CATALOGUE.has(id) && !CATALOGUE.get(id)?.inOrbit;
}

export function equippedSatellite(entry: Satellite): Equipped {
  return { ...entry, type: entry.type ?? FLUX_LIMIT_TYPE };
}

export function trace(study: Definitions, entry: Equipped, path: Path = []): Lineage {
  const refuse: Refuse = (field, cause) => {
    const at = [...path, field];
    const where =
      typeof entry.id === 'string'
        ? say('terminal.field-of', { field: fieldPath(at), entry: { entry: entry.id } })
        : fieldPath(at);
    return new InputError(about(where, cause), at);
  };
  const ownTypes: NonNullable<Study['types']> = [];
  let typeId = entry.type;
  for (;;) {
    // A study's type may take the id of the built-in one that it changes.
    const own = study.types?.find((type) => type.id === typeId && !ownTypes.includes(type));
    if (!own) break;
    ownTypes.unshift(own);
    typeId = own.base ?? (takesBuiltIn(own.id) ? own.id : 'isotropic');
  }
  const base = CATALOGUE.get(typeId);
  if (!base) throw refuse('type', unknownType(study, typeId, ownTypes));

  const layers: Equipment[] = [...ownTypes, entry];
  const own = ownTypes.at(-1);
  const typeName = own ? plain({ ...typeEntry(own.id), ...(own.name && { name: own.name }) }) : BUILT_IN_NAMES[base.id];
  return { base, typeName, layers, changes: merged(layers), refuse };
}

function merged(layers: Equipment[]): Equipment {
  if (layers.length === 1) return layers[0];
  const changes: Record<string, unknown> = {};
  for (const layer of layers) {
    for (const key in layer) {
      const value = layer[key as keyof Equipment];
      if (value !== undefined) changes[key] = value;
    }
  }
  return changes;
}

function unknownType(study: Definitions, id: string | undefined, chain: { id: string }[]): Phrase {
  const known = joined([...new Set([...CATALOGUE.keys(), ...(study.types ?? []).map((type) => type.id)])], ', ');
  if (id === undefined) return say('terminal.type-needed', { known });
  if (chain.some((type) => type.id === id)) return say('terminal.type-circular', { type: typeEntry(id) });
  return chain.length > 0
    ? say('terminal.base-unknown', { id, type: typeEntry(chain[0].id), known })
    : say('terminal.type-unknown', { id, known });
}
