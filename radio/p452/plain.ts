import { Channel, wavelengthM } from './channel.ts';
import { bullingtonDb, deltaBullingtonDb } from './diffraction.ts';
import { ductFixedDb, ductTimeDb } from './ducting.ts';
import { checkInput } from './input.ts';
import { Losses } from './mechanisms.ts';
import { BETA_RADIUS_KM, type Path } from './path.ts';
import { sphereDb } from './sphere.ts';
import { clutteredSurfaceM, sight, survey } from './survey.ts';
import type { P452Input, P452Result } from './types.ts';
import { tallyZones, ZONE_CODES } from './zones.ts';

/**
 * The clear-air loss between two stations on the ground, with all its terms (Rec. ITU-R P.452-18 §4).
 * The input is checked in full, so it may be parsed JSON.
 */
export function p452(input: P452Input): P452Result {
  checkInput(input);
  const path = survey(input);
  setClimate(path, input);
  const channel = new Channel(input, input, path.seaShare);

  const median = diffraction(input, path, path.radiusKm);
  const beta = diffraction(input, path, BETA_RADIUS_KM);
  const losses = new Losses();
  losses.setSight(path, channel);
  losses.setScatter(path, channel, input.txGainDbi + input.rxGainDbi);
  losses.setDiffraction(channel, median, beta);
  losses.ductingDb = ductFixedDb(path, channel) + ductTimeDb(path, channel);
  losses.blend(path, channel);

  return {
    lossDb: losses.totalDb,
    path: path.obstruction > 0 ? 'transhorizon' : 'los',
    ae: path.radiusKm,
    dtot: path.lengthKm,
    hts: path.txM,
    hrs: path.rxM,
    thetaT: path.txElevationMrad,
    thetaR: path.rxElevationMrad,
    theta: path.angularDistanceMrad,
    dlt: path.txHorizonKm,
    dlr: path.rxHorizonKm,
    hstd: path.txM - path.txSmoothM,
    hsrd: path.rxM - path.rxSmoothM,
    hte: path.txDuctM,
    hre: path.rxDuctM,
    hm: path.roughnessM,
    dtm: path.landKm,
    dlm: path.inlandKm,
    omega: path.seaShare,
    b0: Math.exp(path.lnBeta0),
    Lbfsg: losses.freeSpaceDb,
    Lb0p: losses.sightDb,
    Lb0b: losses.betaSightDb,
    Lbulla: median.realDb,
    Lbulls: median.smoothDb,
    Ldsph: median.sphereDb,
    Ld50: median.lossDb,
    Ldb: beta.lossDb,
    Ldp: losses.diffractionDb,
    Lbs: losses.scatterDb,
    Lba: losses.ductingDb,
    Fj: losses.clearWeight,
    Fk: path.shortness,
    Lminb0p: losses.subPathDb(path, channel),
    Lbam: losses.blendedDb,
  };
}

function setClimate(path: Path, input: P452Input): void {
  const { distanceKm, zone } = input.profile;
  const zones = tallyZones({ count: zone.length, distanceKm, zone: zone.map((name) => ZONE_CODES[name]) });
  path.txCoastKm = input.txCoastKm;
  path.rxCoastKm = input.rxCoastKm;
  path.seaShare = zones.seaKm(path.lengthKm) / path.lengthKm;
  path.setLand(zones.landKm(path.lengthKm), zones.inlandKm(path.lengthKm));
  path.setLatitude(input.midLatitudeDeg);
}

function diffraction(
  { profile, frequencyGHz, polarization }: P452Input,
  path: Path,
  radiusKm: number,
): { realDb: number; smoothDb: number; sphereDb: number; lossDb: number } {
  const bullington = (surfaceM: number[], txM: number, rxM: number): number => {
    const { edge } = sight(profile.distanceKm, surfaceM, txM, rxM, radiusKm);
    return bullingtonDb(edge / Math.sqrt(wavelengthM(frequencyGHz)), path.lengthKm);
  };
  const realDb = bullington(clutteredSurfaceM(profile), path.txM, path.rxM);
  const smoothDb = bullington(new Array(profile.heightM.length).fill(0), path.txSmoothM, path.rxSmoothM);
  const roundDb = sphereDb(path, { frequencyGHz, polarization }, radiusKm);
  return { realDb, smoothDb, sphereDb: roundDb, lossDb: deltaBullingtonDb(realDb, smoothDb, roundDb) };
}
