import { clamp, wrap360 } from '../common/numbers.ts';
import { degrees, say } from '../messages/values.ts';
import { CATALOGUE } from '../radio/catalogue/index.ts';
import { LOWEST_MAST_M, type Steering, type Terminal } from '../radio/types.ts';
import { DEFAULTS } from './defaults.ts';
import type { Equipped } from './schema/equipment.ts';
import { resolveAntenna } from './terminal/antenna.ts';
import { emissionNotes, mastNotes, tuningNotes } from './terminal/cautions.ts';
import { type Definitions, type Lineage, type Path, trace } from './terminal/lookup.ts';
import { resolveRadios, type Tuning } from './terminal/radios.ts';
import { unconfirmedNotes } from './terminal/unconfirmed.ts';

/** A station, an area or a track, with its type's defaults applied. `path` is where it stands in the study. */
export function resolveTerminal(study: Definitions, entry: Equipped, path?: Path): Terminal {
  const lineage = trace(study, entry, path);
  const terminal = assemble(study, entry.type, lineage, {});
  terminal.notes.push(...emissionNotes(lineage, terminal));
  return terminal;
}

/**
 * The unknown station that `source` is tried against. Unless the study tunes it, it receives as near to the source's
 * channel as its own band allows, and sends as near to the one that the source receives.
 */
export function resolveAgainst(study: Definitions, entry: Equipped, source: Terminal, path?: Path): Terminal {
  const lineage = trace(study, entry, path);
  const { tx, rx } = lineage.base;
  return assemble(study, entry.type, lineage, {
    txGHz: tx && source.rx && clamp(source.rx.frequencyGHz, ...tx.tuningGHz),
    rxGHz: rx && source.tx && clamp(source.tx.frequencyGHz, ...rx.tuningGHz),
  });
}

/** The type at the other end of an M.2114 link. With `study`, its own types count as the ones that they are based on. */
export function partnerType(typeId: string, study?: Definitions): string | undefined {
  return (study ? trace(study, { type: typeId }).base : CATALOGUE.get(typeId))?.partner;
}

function assemble(study: Definitions, typeId: string, lineage: Lineage, tuning: Tuning): Terminal {
  const { base, changes, typeName } = lineage;
  const { tx, rx } = resolveRadios(lineage, tuning);
  // A dish of a given diameter has its greater gain at the higher frequency.
  const antenna = resolveAntenna(study, lineage, Math.max(tx?.frequencyGHz ?? 0, rx?.frequencyGHz ?? 0));
  const heightM = changes.heightM ?? base.heightM;
  const feederLossDb = changes.feederLossDb ?? base.feederLossDb ?? 0;
  const terminal: Terminal = {
    typeId,
    typeName,
    airborne: base.airborne ?? false,
    aeronautical: base.service === 'aeronautical',
    heightM: Math.max(heightM, LOWEST_MAST_M),
    pattern: antenna.pattern,
    linkPattern: antenna.linkPattern,
    polarization: changes.polarization ?? base.polarization,
    fixedLossDb: feederLossDb + (changes.radomeLossDb ?? base.radomeLossDb ?? 0),
    feederLossDb,
    clutterPercent: changes.clutterPercent,
    clutterHeightM:
      changes.clutterPercent === undefined ? undefined : (changes.clutterHeightM ?? DEFAULTS.clutterHeightM),
    steering: resolveSteering(lineage),
    tx,
    rx,
    notes: [],
  };
  terminal.notes = [
    ...antenna.notes,
    ...mastNotes(heightM),
    ...tuningNotes('transmit', tx),
    ...tuningNotes('receive', rx),
    ...unconfirmedNotes(lineage, terminal),
  ];
  return terminal;
}

function resolveSteering({ base, changes, refuse }: Lineage): Steering {
  const { pointing, sector, limits = [] } = changes;
  // One bound that passes the type's other bound takes it along.
  const minElevationDeg =
    changes.minElevationDeg ?? Math.min(base.steering.minElevationDeg, changes.maxElevationDeg ?? 90);
  const maxElevationDeg = changes.maxElevationDeg ?? Math.max(base.steering.maxElevationDeg, minElevationDeg);
  if (minElevationDeg > maxElevationDeg) {
    throw refuse(
      'minElevationDeg',
      say('terminal.elevations-crossed', { least: degrees(minElevationDeg), greatest: degrees(maxElevationDeg) }),
    );
  }
  const steering: Steering = { minElevationDeg, maxElevationDeg, aboveHorizon: base.steering.aboveHorizon, limits };
  if (pointing) {
    const azimuthDeg = wrap360(pointing.azimuthDeg);
    if (pointing.elevationDeg === undefined) steering.sector = { fromDeg: azimuthDeg, toDeg: azimuthDeg };
    else steering.pointing = { azimuthDeg, elevationDeg: pointing.elevationDeg };
  } else if (sector) {
    steering.sector = { fromDeg: sector.fromDeg, toDeg: sector.toDeg };
  }
  return steering;
}
