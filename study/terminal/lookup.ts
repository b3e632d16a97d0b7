import { InputError } from '../../common/errors.ts';
import { CATALOGUE } from '../../radio/catalogue/index.ts';
import type { StationType } from '../../radio/catalogue/station-type.ts';
import type { Equipment, Equipped } from '../schema/equipment.ts';
import type { Study } from '../schema/study.ts';

export type Path = (string | number)[];

/** The part of a study that defines equipment. */
export type Definitions = Pick<Study, 'types' | 'patterns'>;

/** Makes the error for a fault in one field of an entry. */
export type Refuse = (field: string, cause: string) => InputError;

/** An entry traced to its built-in type. */
export interface Lineage {
  base: StationType;
  typeName: string;
  /** The study's own types from the base down, then the entry itself. */
  layers: Equipment[];
  /** What the layers change, the later over the earlier. */
  changes: Equipment;
  refuse: Refuse;
}

export function trace(study: Definitions, entry: Equipped, path: Path = []): Lineage {
  const refuse: Refuse = (field, cause) => {
    const at = [...path, field];
    const where = at.map((key, i) => (typeof key === 'number' ? `[${key}]` : `${i > 0 ? '.' : ''}${key}`)).join('');
    return new InputError(`${where}${typeof entry.id === 'string' ? ` ("${entry.id}")` : ''}: ${cause}`, at);
  };
  const ownTypes: NonNullable<Study['types']> = [];
  let typeId = entry.type;
  for (;;) {
    // A study's type may take the id of the built-in one that it changes.
    const own = study.types?.find((type) => type.id === typeId && !ownTypes.includes(type));
    if (!own) break;
    ownTypes.unshift(own);
    typeId = own.base ?? (CATALOGUE.has(own.id) ? own.id : 'isotropic');
  }
  const base = CATALOGUE.get(typeId);
  if (!base) throw refuse('type', unknownType(study, typeId, ownTypes));

  const layers: Equipment[] = [...ownTypes, entry];
  const own = ownTypes.at(-1);
  return { base, typeName: own ? (own.name ?? own.id) : base.name, layers, changes: merged(layers), refuse };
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

function unknownType(study: Definitions, typeId: string | undefined, chain: { id: string }[]): string {
  if (chain.some((type) => type.id === typeId))
    return `the type "${typeId}" is based on itself. Give it a built-in base.`;
  const known = [...new Set([...CATALOGUE.keys(), ...(study.types ?? []).map((type) => type.id)])].join(', ');
  if (typeId === undefined) return `a type is needed. The types are: ${known}.`;
  const role = chain.length > 0 ? `, the base of "${chain[0].id}",` : '';
  return `"${typeId}"${role} is not a known type. The types are: ${known}.`;
}
