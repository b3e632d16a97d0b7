export { BETA_RADIUS_KM, medianRadiusKm } from './plain/climate.ts';
