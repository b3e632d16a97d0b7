/** The largest inputs accepted. Each lies well above what a real study needs. */
export const LIMITS = {
  radiusKm: 1500,
  altitudeM: 20_000,
  finestResolutionM: 10,
  /** The radius divided by the resolution. */
  cellsPerRadius: 4000,
  outlineVertices: 10_000,
  stations: 500_000,
  trackPoints: 2_000_000,
  analyses: 200,
  satellites: 10_000,
  /** The members of one. */
  constellation: 10_000,
  deployments: 200,
  deployedStations: 1e9,
  trials: 2_000_000,
  days: 7000,
  /** Of one analysis of the kind `statistics`. The rest are for each of them. */
  statisticalVictims: 500,
  /** The hours that are stepped through, times the pairs of an interferer and a receiver. */
  pairHours: 5e6,
  /** The trials, times the stations that are worked out one by one in each. */
  stationDraws: 2e8,
  fixedNetwork: 200_000,
} as const;

/** From this many stations on, the code spends time to save memory. */
export const LARGE_REGISTER = 20_000;
