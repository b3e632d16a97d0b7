import type { Format } from '../../source.ts';
import { garminFpl } from './garmin-fpl.ts';
import { gpx } from './gpx.ts';
import { icartt } from './icartt.ts';
import { igc } from './igc.ts';
import { iwg1 } from './iwg1.ts';
import { qgcPlan, waypoints } from './mission.ts';
import { readsb } from './readsb.ts';
import { wpml } from './wpml.ts';

export const FLIGHT_FORMATS: Format[] = [gpx, wpml, garminFpl, qgcPlan, readsb, waypoints, icartt, iwg1, igc];
