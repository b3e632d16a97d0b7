export { sweepFlight } from './flight-fan.ts';
export { mapStrip } from './mapper.ts';
export { surveyRelief } from './relief.ts';
export { sweepStation } from './station-fan.ts';
