export type Polarization = 'horizontal' | 'vertical';

/** The radio-climatic zones: coastal land, inland and sea. */
export type ZoneName = 'A1' | 'A2' | 'B';

export interface P452Climate {
  /** The mean fall of refractivity over the lowest kilometre, in N-units. */
  deltaN: number;
  /** Sea-level surface refractivity, in N-units. */
  n0: number;
  /** Of the dry air. */
  pressureHpa: number;
  temperatureC: number;
}

/** At least four points, from the transmitter at 0 km to the receiver. The spacing may be uneven. */
export interface P452Profile {
  distanceKm: number[];
  /** Bare terrain above mean sea level. */
  heightM: number[];
  /** Above the terrain. None if left out. */
  clutterM?: number[];
  zone: ZoneName[];
}

export interface P452Case {
  frequencyGHz: number;
  /** The share of an average year for which the loss is not exceeded. */
  timePercent: number;
}

export interface P452Input extends P452Climate, P452Case {
  /** Above the ground. */
  txHeightM: number;
  rxHeightM: number;
  midLatitudeDeg: number;
  /** Towards the horizon. The gains enter only the coupling loss of troposcatter; they are not subtracted. */
  txGainDbi: number;
  rxGainDbi: number;
  polarization: Polarization;
  /** Over land to the coast, along the path. Above 5 km it has no effect. */
  txCoastKm: number;
  rxCoastKm: number;
  profile: P452Profile;
}

/** The loss and its terms, under the Recommendation's symbols. Every `L…` is in dB. */
export interface P452Result {
  /** The basic transmission loss not exceeded for the given share of the time. */
  lossDb: number;
  path: 'los' | 'transhorizon';
  /** Median effective Earth radius, km. */
  ae: number;
  /** Path length, km. */
  dtot: number;
  /** Antenna heights above sea level, m. */
  hts: number;
  hrs: number;
  /** Horizon elevations and angular distance, mrad. On a line-of-sight path each end sees the other. */
  thetaT: number;
  thetaR: number;
  theta: number;
  /** Horizon distances, km. */
  dlt: number;
  dlr: number;
  /** The ends of the smooth surface for diffraction, m above sea level. */
  hstd: number;
  hsrd: number;
  /** Effective antenna heights and terrain roughness for ducting, m. */
  hte: number;
  hre: number;
  hm: number;
  /** The longest unbroken stretches of land and of inland, km. */
  dtm: number;
  dlm: number;
  /** The share of the path over sea, 0 to 1. */
  omega: number;
  /** β₀, the incidence of anomalous propagation, %. */
  b0: number;
  /** Free space with gases; then with multipath and focusing, at the given percentage and at β₀. */
  Lbfsg: number;
  Lb0p: number;
  Lb0b: number;
  /** At the median radius: Bullington loss of the real and of the smooth profile, and smooth-sphere diffraction. */
  Lbulla: number;
  Lbulls: number;
  Ldsph: number;
  /** Diffraction at 50 %, at β₀ and at the given percentage. */
  Ld50: number;
  Ldb: number;
  Ldp: number;
  /** Troposcatter. */
  Lbs: number;
  /** Ducting and layer reflection. */
  Lba: number;
  /** The blending weights for clearance and for distance, 0 to 1. */
  Fj: number;
  Fk: number;
  /** The notional least loss of line of sight with sub-path diffraction. */
  Lminb0p: number;
  /** Every mechanism but troposcatter, blended. */
  Lbam: number;
}
