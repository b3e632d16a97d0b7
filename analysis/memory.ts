/** Refuses a job that would need more memory than the machine has, and names a setting that would make it fit. */
import { InputError } from '../common/errors.ts';
import type { Frame } from '../common/geometry/frame.ts';
import { sumOf } from '../common/numbers.ts';
import { km, metres, type Phrase, say, sentences } from '../messages/values.ts';
import type { Context, Ground } from './context.ts';

const MIB = 2 ** 20;
/** What the program takes before any job, and each of its workers. */
const IDLE_BYTES = { program: 150 * MIB, worker: 70 * MIB };
/** A remedy uses this share of the room, since the estimates are rough. */
const REMEDY_SHARE = 0.9;
/** The polygons of a zone and its contours, for each node of its grid. */
const TRACED_BYTES = 3;
/** Of a sum: for each station of the study, for each victim, and for each station where a worker needs the whole scene. */
const SUM_BYTES = { station: 1500, victim: 1900, copy: 2500 };

export class MemoryError extends InputError {
  /** Of the analysis, where a change of it would make the job fit. */
  field: string | undefined;
}

function terrainBytes({ snapshot }: Ground): number {
  const grids = snapshot.cells.flatMap(({ tile, patches }) => [tile, ...patches]);
  return sumOf(grids, ({ heights, index }) => heights.byteLength + index.byteLength);
}

function idleBytes({ machine }: Context): number {
  return IDLE_BYTES.program + IDLE_BYTES.worker * machine.workers;
}

/** `remedy` is absent where no setting of the analysis would do. */
function refusal(neededBytes: number, { machine }: Context, remedy?: [Phrase, field?: string]): InputError {
  const figures = { needed: Math.ceil(neededBytes / MIB), available: Math.floor(machine.memoryBytes / MIB) };
  const advice = remedy?.[0] ?? say(machine.workers > 1 ? 'memory.fewer-workers' : 'memory.no-remedy');
  return Object.assign(new MemoryError(sentences(say('memory.too-little', figures), advice)), { field: remedy?.[1] });
}

export interface MapNeed {
  frame: Frame;
  /** Of all the grids together. */
  bytesPerNode: number;
  /** The same for its polygons, if they are not those of a zone. */
  tracedBytes?: number;
  /** What the map needs whatever its cells, besides the terrain. */
  otherBytes?: number;
  /** How far it reaches, where `radiusKm` can make that less. */
  radiusKm?: number;
}

export function affordMap(
  { frame, bytesPerNode, tracedBytes = TRACED_BYTES, otherBytes = 0, radiusKm }: MapNeed,
  ground: Ground,
  context: Context,
): void {
  const [gridBytes, groundBytes] = [
    frame.columns * frame.rows * (bytesPerNode + tracedBytes),
    terrainBytes(ground) + otherBytes,
  ];
  const roomBytes = context.machine.memoryBytes - idleBytes(context);
  if (gridBytes + groundBytes <= roomBytes) return;
  const neededBytes = idleBytes(context) + groundBytes + gridBytes;
  const cellM = Math.ceil(1000 * frame.cellKm * Math.sqrt(gridBytes / (REMEDY_SHARE * (roomBytes - groundBytes))));
  if (cellM <= 100 * frame.cellKm * frame.columns)
    throw refusal(neededBytes, context, [say('memory.coarser', { resolution: metres(cellM) }), 'resolutionM']);
  // Terrain comes in whole tiles, so it shrinks more slowly than the map's area.
  const shorterKm = Math.floor((REMEDY_SHARE * (radiusKm ?? 0) * roomBytes) / (gridBytes + groundBytes));
  throw refusal(
    neededBytes,
    context,
    shorterKm >= 1 ? [say('memory.shorter', { radius: km(shorterKm) }), 'radiusKm'] : undefined,
  );
}

/** `copied` says that each worker builds the whole scene. */
export function affordSum(
  { victims, copied }: { victims: number; copied: boolean },
  ground: Ground,
  context: Context,
): void {
  const perStation = SUM_BYTES.station + (copied ? SUM_BYTES.copy * context.machine.workers : 0);
  const stations = context.scene.platforms.length;
  const fixedBytes = idleBytes(context) + terrainBytes(ground);
  const neededBytes = fixedBytes + stations * perStation + victims * SUM_BYTES.victim;
  const roomBytes = context.machine.memoryBytes - fixedBytes;
  if (neededBytes <= context.machine.memoryBytes) return;
  const count = Math.floor((REMEDY_SHARE * (roomBytes - stations * perStation)) / SUM_BYTES.victim);
  if (count >= 1) throw refusal(neededBytes, context, [say('memory.fewer-victims', { count }), 'victims']);
  const fewer = Math.floor((REMEDY_SHARE * roomBytes) / (perStation + SUM_BYTES.victim));
  throw refusal(
    neededBytes,
    context,
    fewer >= 1 ? [say('memory.fewer-stations', { count: fewer }), 'victims'] : undefined,
  );
}

/** For a job whose memory is its terrain and its workers, each of which takes `workerBytes` more than when idle. */
export function affordWorkers(workerBytes: number, ground: Ground, context: Context): void {
  const { memoryBytes, workers } = context.machine;
  const [fixedBytes, eachBytes] = [IDLE_BYTES.program + terrainBytes(ground), IDLE_BYTES.worker + workerBytes];
  const count = Math.floor((memoryBytes - fixedBytes) / eachBytes);
  if (count >= workers) return;
  const remedy = count >= 1 ? say('memory.workers', { count }) : say('memory.no-remedy');
  throw refusal(fixedBytes + workers * eachBytes, context, [remedy]);
}
