// The pool's worker when rlos runs from source: a thread does not inherit the TypeScript loader.
import { register } from 'tsx/esm/api';

register();
const worker = import('../server/pool/worker.ts');

export default async (request) => (await worker).default(request);
export const readFile = async (request) => (await worker).readFile(request);
export const preload = async (modules) => (await worker).preload(modules);
export const hostJobs = async (port) => (await worker).hostJobs(port);
