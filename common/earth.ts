// The size and shape of the Earth.

/** Of WGS 84. */
export const EQUATORIAL_RADIUS_KM = 6378.137;
export const FLATTENING = 1 / 298.257223563;
export const POLAR_RADIUS_KM = EQUATORIAL_RADIUS_KM * (1 - FLATTENING);
export const ECCENTRICITY_2 = FLATTENING * (2 - FLATTENING);
/** The ratio of the two radii of curvature is 1 + this × cos² latitude. */
export const SECOND_ECCENTRICITY_2 = ECCENTRICITY_2 / (1 - ECCENTRICITY_2);

/** Of the sphere that the ITU's models use. */
export const EARTH_RADIUS_KM = 6371;
/** Just under the ellipsoid's least radius of curvature, so that an angle found with it errs on the large side. */
export const LEAST_RADIUS_KM = 6335;

/** Of latitude, on average: good for sizing a grid, never for a radio path. */
export const KM_PER_DEG = 111.2;
/** No degree of latitude is shorter, so a box sized with it is never too small. */
export const LEAST_KM_PER_DEG = 110.5;
/** A degree taken as 60 nautical miles, by which the spacing of elevation data is named. */
export const M_PER_DEG = 111_120;

/** No ground is higher. */
export const HIGHEST_GROUND_M = 8900;
