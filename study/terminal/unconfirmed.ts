import type { Note } from '../../messages/notes.ts';
import { note } from '../../messages/notes.ts';
import type { Phrase, Value } from '../../messages/values.ts';
import {
  allOf,
  db,
  dbm,
  degrees,
  joined,
  km,
  km2,
  metres,
  percent,
  quantity,
  say,
  typeEntry,
} from '../../messages/values.ts';
import type { Confirmable, InOrbit, StatedCriterion, StationType } from '../../radio/catalogue/station-type.ts';
import { channelWidthMHz } from '../../radio/masks.ts';
import type { Terminal } from '../../radio/types.ts';
import type { Lineage } from './lookup.ts';
import { onField } from './notes.ts';

function criterionWords({ inrDb = 0, levelDbw, referenceBandwidthMHz = 0, timePercent }: StatedCriterion): Phrase {
  const time = percent(timePercent);
  if (levelDbw === undefined) return say('default.inr', { level: db(inrDb), time });
  return say('default.level', {
    level: quantity(levelDbw, 'dBW'),
    bandwidth: quantity(referenceBandwidthMHz, 'MHz'),
    time,
  });
}

export function orbitWords(orbit: InOrbit['orbit']): Phrase {
  return say('default.orbit', {
    altitude: km(orbit?.altitudeKm ?? 0),
    inclination: degrees(orbit?.inclinationDeg ?? 0),
  });
}

function defaultWords({ heightM, antenna, steering, tx, rx, inOrbit = {} }: StationType, field: Confirmable): Phrase {
  const mask = (rx ?? tx)?.mask;
  const values: Record<Confirmable, Value> = {
    heightM: metres(heightM),
    bandwidthMHz: quantity(mask ? channelWidthMHz(mask) : 0, 'MHz'),
    powerDbm: dbm(tx?.powerDbm ?? 0),
    gainDbi: quantity(antenna.gainDbi ?? 0, 'dBi'),
    diameterM: metres(antenna.diameterM ?? 0),
    noiseFigureDb: db(rx?.noiseFigureDb ?? 0),
    minElevationDeg: degrees(steering.minElevationDeg),
    criteria: allOf(rx?.criteria.map(criterionWords) ?? []),
    orbit: orbitWords(inOrbit.orbit),
    partner: orbitWords(inOrbit.userOrbit),
    scan: degrees(inOrbit.scan?.offNadirDeg ?? 0),
    measurementAreaKm2: km2(inOrbit.measurementAreaKm2 ?? 0),
  };
  return say('default.of-type', { field, value: values[field] });
}

/** The stations of a register share these. */
const made = new Map<string, Note>();

/** Shows the defaults in use that were not checked against the text in force. */
export function unconfirmedNotes({ base, changes }: Lineage, { tx, rx }: Terminal): Note[] {
  const stated: Record<string, unknown> = changes;
  const replaced: Partial<Record<Confirmable, unknown>> = {
    gainDbi: changes.diameterM,
    diameterM: changes.gainDbi,
    minElevationDeg: changes.pointing,
    partner: changes.pointing ?? stated.aimAt,
  };
  const fields = base.unconfirmed.filter((field) => stated[field] === undefined && !replaced[field]);
  // The defaults of an idle radio are listed beside the others, so that a type has one note whatever its role.
  const idle: Partial<Record<Confirmable, boolean>> = { powerDbm: !tx, noiseFigureDb: !rx, criteria: !rx };
  if (fields.every((field) => idle[field])) return [];
  const key = `${base.id} ${fields}`;
  let noted = made.get(key);
  if (!noted) {
    const values = {
      type: typeEntry(base.id),
      defaults: joined(
        fields.map((field) => defaultWords(base, field)),
        '; ',
      ),
    };
    noted = {
      ...onField(note('info', 'terminal.unconfirmed', values), fields[0]),
      defaults: fields.map((field) => `${base.id}.${field}`),
    };
    made.set(key, noted);
  }
  return [noted];
}
