import { z } from 'zod';
import { oneOrList } from '../checks/spellings.ts';
import { LIMITS } from '../limits.ts';
import { equipment } from './equipment.ts';
import { field, identity } from './fields.ts';

const angleDeg = field.range(-360, 360, '°');
const place = z.looseObject({ lat: field.lat, lon: field.lon });

/** An Orbit Mean-Elements Message (CCSDS 502.0), with the standard's own names. */
export const omm = z.looseObject({
  OBJECT_NAME: field.name.optional(),
  NORAD_CAT_ID: field.name.optional(),
  EPOCH: field.name,
  MEAN_MOTION: field.range(0.01, 20, ''),
  ECCENTRICITY: field.range(0, 0.999, ''),
  INCLINATION: field.range(0, 180, '°'),
  RA_OF_ASC_NODE: angleDeg,
  ARG_OF_PERICENTER: angleDeg,
  MEAN_ANOMALY: angleDeg,
  BSTAR: z.number().optional(),
  /** Where these are given, they must be those of SGP4. */
  MEAN_ELEMENT_THEORY: field.name.optional(),
  CENTER_NAME: field.name.optional(),
  REF_FRAME: field.name.optional(),
  TIME_SYSTEM: field.name.optional(),
  EPHEMERIS_TYPE: z.number().optional(),
  /** These come with a message that is pasted in, and SGP4 has no use for them. */
  OBJECT_ID: z.unknown().optional(),
  CLASSIFICATION_TYPE: z.unknown().optional(),
  ELEMENT_SET_NO: z.unknown().optional(),
  REV_AT_EPOCH: z.unknown().optional(),
  MEAN_MOTION_DOT: z.unknown().optional(),
  MEAN_MOTION_DDOT: z.unknown().optional(),
});
export type Omm = z.infer<typeof omm>;

/** One of four forms: `longitudeDeg`; `altitudeKm` with the fields after it; `tle`; or `omm`. */
const orbit = z.looseObject({
  /** Geostationary, east of Greenwich. */
  longitudeDeg: angleDeg.optional(),
  /** Circular, above the equatorial radius. */
  altitudeKm: field.range(150, 2_000_000, 'km').optional(),
  inclinationDeg: field.range(0, 180, '°').optional(),
  /** At `epoch`: the right ascension of the ascending node, and the satellite's angle from that node. */
  nodeDeg: angleDeg.optional(),
  phaseDeg: angleDeg.optional(),
  epoch: field.name.optional(),
  /** A Walker pattern. By default its planes share the whole circle. */
  planes: field.range(1, LIMITS.constellation, '').int().optional(),
  perPlane: field.range(1, LIMITS.constellation, '').int().optional(),
  phasing: field.range(0, LIMITS.constellation, '').optional(),
  planeSpacingDeg: field.range(0, 360, '°').optional(),
  /** Two lines for each satellite. */
  tle: z.array(field.name).optional(),
  omm: oneOrList(z.array(omm).min(1)).optional(),
});
export type StatedOrbit = z.infer<typeof orbit>;

const scan = z.looseObject({
  kind: z.enum(['nadir', 'conical', 'cross-track']).optional(),
  /** Of the cone, or of each end of a cross-track scan. */
  offNadirDeg: field.range(0, 90, '°').optional(),
  /** How far a conical scan measures to each side of the way ahead. */
  halfArcDeg: field.range(0, 180, '°').optional(),
});

export const satellite = z.looseObject({
  ...identity,
  /** Without one it radiates at the flux limit. */
  type: field.id.optional(),
  /** By default its type's. */
  orbit: orbit.optional(),
  ...equipment,
  /** The centre of a spot beam. */
  aimAt: place.optional(),
  scan: scan.optional(),
  /** A sensor's criterion is for its samples in a square of this size, by default round the interferers. */
  measurementAreaKm2: field.range(100, 500e6, 'km²').optional(),
  measureAt: place.optional(),
});
export type Satellite = z.infer<typeof satellite>;

/** The place from which a satellite is looked at. Its altitude is above the ellipsoid. */
export const observer = z.object({ ...place.shape, altitudeM: field.range(-1000, 1e8, 'm').optional() });
