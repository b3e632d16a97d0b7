export interface CoverageDetails {
  kind: 'coverage';
  groundM: number;
  antennaM: number;
  /** The terrain horizon, in equal steps of azimuth from north. */
  horizon: {
    azimuthDeg: number[];
    elevationDeg: number[];
    distanceKm: number[];
    /** The obstacle is within 500 m, where a tree or a roof in the elevation data may be the cause. */
    near: boolean[];
  };
}
