export { fan } from './fan-task.ts';
export { jointFan } from './joint-fan.ts';
export { scout } from './scout.ts';
export { screen } from './screen.ts';
export { summits } from './summits.ts';
