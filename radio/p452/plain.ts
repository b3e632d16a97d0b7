// The plain form of Rec. ITU-R P.452-18: the formulas as they stand, one step to a file in plain/. Sections are those
// of Annex 1. Distances and radii are in km, heights in m and angles in mrad, so a slope in m/km is about an angle.
import { checkInput } from './input.ts';
import { radioClimate } from './plain/climate.ts';
import { diffraction } from './plain/diffraction.ts';
import { ductingDb } from './plain/ducting.ts';
import { lineOfSight } from './plain/line-of-sight.ts';
import { overallPrediction } from './plain/overall-prediction.ts';
import { pathOf } from './plain/path.ts';
import { analyseProfile } from './plain/profile-analysis.ts';
import { troposcatterDb } from './plain/troposcatter.ts';
import type { P452Input, P452Result } from './types.ts';

/**
 * The clear-air loss between two stations on the ground, with all its terms (Rec. ITU-R P.452-18 §4).
 * The input is checked in full, so it may be parsed JSON.
 */
export function p452(input: P452Input): P452Result {
  checkInput(input);
  const path = pathOf(input);
  const climate = radioClimate(path);
  const geometry = analyseProfile(path, climate.ae);

  // Every mechanism counts on every path, whether or not it is line of sight.
  const { Lbfsg, Lb0p, Lb0b } = lineOfSight(path, climate, geometry);
  const { Lbulla, Lbulls, Ldsph, Ld50, Ldb, Ldp } = diffraction(path, climate, geometry);
  const Lbs = troposcatterDb(path, climate, geometry);
  const Lba = ductingDb(path, climate, geometry);
  const losses = { Lbfsg, Lb0p, Lb0b, Lbulla, Lbulls, Ldsph, Ld50, Ldb, Ldp, Lbs, Lba };
  const { Lb, Fj, Fk, Lminb0p, Lbam } = overallPrediction(path, climate, geometry, losses);

  const { ae, dtm, dlm, omega, beta0 } = climate;
  const { transHorizon, thetaT, thetaR, theta, dlt, dlr, hstd, hsrd, hte, hre, hm } = geometry;
  return {
    lossDb: Lb,
    path: transHorizon ? 'transhorizon' : 'los',
    ...{ ae, dtot: path.D, hts: path.Ht, hrs: path.Hr },
    ...{ thetaT, thetaR, theta, dlt, dlr, hstd, hsrd, hte, hre, hm },
    ...{ dtm, dlm, omega, b0: beta0 },
    ...losses,
    ...{ Fj, Fk, Lminb0p, Lbam },
  };
}
