import { round } from '../common/numbers.ts';
import type { Value } from '../messages/values.ts';
import { say, typeEntry } from '../messages/values.ts';
import { FORMS, patternGain } from '../radio/antennas/pattern.ts';
import { CATALOGUE } from '../radio/catalogue/index.ts';
import type { Confirmable, InOrbit, StationType } from '../radio/catalogue/station-type.ts';
import { DEFAULTS } from './defaults.ts';
import type { Equipment, Equipped } from './schema/equipment.ts';
import { PANELS } from './terminal/antenna.ts';
import { type Definitions, trace } from './terminal/lookup.ts';
import { resolveTerminal } from './terminal.ts';

export type { InOrbit };

export const GDT_TYPE = 'm2114-s1-ground';
export const ADT_TYPE = 'm2114-s1-air';

export interface TypeInfo {
  id: string;
  name: Value;
  /** The built-in type that it is, or that it rests on. */
  baseId: string;
  service: StationType['service'];
  source: Value;
  airborne: boolean;
  /** The usual orbit and beam of a satellite's type. */
  inOrbit?: InOrbit;
  /** Defined in the study. */
  own: boolean;
  transmits: boolean;
  receives: boolean;
  /** The fields whose defaults are to be shown as "to be confirmed". */
  unconfirmed: Confirmable[];
}

export function describeType(study: Definitions, id: string): TypeInfo {
  const { base, typeName, layers, changes } = trace(study, { type: id });
  const own = layers.length > 1;
  return {
    id,
    name: typeName,
    baseId: base.id,
    service: base.service,
    source: own ? say('type-source.own', { base: typeEntry(base.id), source: base.source }) : base.source,
    airborne: base.airborne ?? false,
    ...(base.inOrbit && { inOrbit: base.inOrbit }),
    own,
    transmits: base.tx !== undefined && changes.role !== 'receive',
    receives: base.rx !== undefined && changes.role !== 'transmit',
    unconfirmed: base.unconfirmed.filter((key) => (changes as Record<string, unknown>)[key] === undefined),
  };
}

/** The built-in types, then the study's own. One of those that cannot be traced to a base is left out. */
export function listTypes(study: Definitions = {}): TypeInfo[] {
  const ids = new Set([...CATALOGUE.keys(), ...(study.types ?? []).map(({ id }) => id)]);
  return [...ids].flatMap((id) => {
    try {
      return [describeType(study, id)];
    } catch {
      return [];
    }
  });
}

/** The values of the `pattern` field. */
export function listPatterns(study: Definitions = {}): { id: string; title: Value }[] {
  return [
    ...[...Object.entries(FORMS), ...PANELS].map(([id, { title }]) => ({ id, title })),
    ...(study.patterns ?? []).map(({ id, name }) => ({ id, title: say('pattern.own', { name: name ?? id }) })),
  ];
}

/** The value in force for each field, whether the entry states it or not. For a type's defaults, pass `{ type }`. */
export function fieldValues(study: Definitions, entry: Equipped): Equipment {
  const { base, changes } = trace(study, entry);
  const terminal = resolveTerminal(study, entry);
  const { tx, rx, pattern, steering } = terminal;
  const rounded = (value: number | undefined): number | undefined => (value === undefined ? value : round(value, 2));
  const builtIn = pattern.form === 'm2101' ? (changes.pattern ?? base.antenna.pattern) : pattern.form;
  return {
    heightM: terminal.heightM,
    frequencyGHz: (tx ?? rx)?.frequencyGHz,
    txFrequencyGHz: tx?.frequencyGHz,
    rxFrequencyGHz: rx?.frequencyGHz,
    bandwidthMHz: (tx ?? rx)?.bandwidthMHz,
    emissionMHz: tx?.mask.shape === 'stages' ? tx.mask.stages[0] : undefined,
    selectivityMHz: rx?.mask.shape === 'stages' ? rx.mask.stages.at(-1) : undefined,
    powerDbm: tx?.atFluxLimit ? undefined : rounded(tx?.powerDbm),
    gainDbi: rounded(pattern.gainDbi),
    beamwidthDeg: Number((changes.beamwidthDeg ?? pattern.beamwidthDeg).toPrecision(3)),
    verticalBeamwidthDeg: changes.verticalBeamwidthDeg,
    diameterM: changes.diameterM ?? (changes.gainDbi === undefined ? base.antenna.diameterM : undefined),
    pattern: pattern.form === 'measured' ? pattern.id : builtIn,
    polarization: terminal.polarization,
    noiseFigureDb: rx?.noiseFigureDb,
    sensitivityDbm: rounded(rx?.sensitivityDbm),
    feederLossDb: terminal.feederLossDb,
    radomeLossDb: rounded(terminal.fixedLossDb - terminal.feederLossDb),
    processingGainDb: rx?.processingGainDb,
    role: tx && rx ? 'both' : tx ? 'transmit' : 'receive',
    pointing: changes.pointing,
    sector: changes.sector ?? { fromDeg: 0, toDeg: 360 },
    minElevationDeg: steering.minElevationDeg,
    maxElevationDeg: steering.maxElevationDeg,
    limits: changes.limits,
    clutterHeightM: changes.clutterHeightM ?? DEFAULTS.clutterHeightM,
    criteria: rx && (changes.criteria ?? base.rx?.criteria)?.map((criterion) => ({ ...criterion })),
    clutterPercent: terminal.clutterPercent,
  };
}

/** An entry that its type refuses still needs its form, so that it can be mended. */
export function valuesInForce(within: Definitions, entry: Equipped): Equipment {
  for (const tried of [entry, { type: entry.type }]) {
    try {
      return fieldValues(within, tried);
    } catch {}
  }
  return {};
}

/** An entry's pattern, and the M.1851 peak mask of the same gain and beamwidth, for plotting one over the other. */
export function patternCurves(
  study: Definitions,
  entry: Equipped,
): { offAxisDeg: number[]; gainDbi: number[]; maskDbi: number[] } {
  const { pattern } = resolveTerminal(study, entry);
  const mask = {
    form: 'm1851' as const,
    ...FORMS.m1851.dimensions({ gainDbi: pattern.gainDbi, beamwidthDeg: pattern.beamwidthDeg }),
  };
  // The angles crowd towards the axis, where a narrow beam has all its detail.
  const offAxisDeg = Array.from({ length: 601 }, (_, i) => 180 * (i / 600) ** 3);
  return { offAxisDeg, gainDbi: offAxisDeg.map(patternGain(pattern)), maskDbi: offAxisDeg.map(patternGain(mask)) };
}
