export { couplingDb } from './plain/troposcatter.ts';
