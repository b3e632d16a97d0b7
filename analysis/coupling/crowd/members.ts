/**
 * The stations of a large register as columns in shared memory. A worker makes a radio of a row only while it needs it,
 * so it holds no scene of its own for them.
 */
import { followsHorizon } from '../../../radio/steering.ts';
import type { Terminal, Transmitter } from '../../../radio/types.ts';
import { aimsOf } from '../../scene/beam.ts';
import { farEnd } from '../../scene/links.ts';
import type { Locator } from '../../scene/locator.ts';
import type { Platform } from '../../scene/platform.ts';
import type { Aim, Position, Site } from '../../scene/position.ts';
import { interferes, type Radio } from '../../scene/radio.ts';
import type { Scene } from '../../scene/scene.ts';

/** Of a row: latitude, longitude, ground, mast, and 1 if it is remote. */
const PLACE_FIELDS = 5;
/** Of a row: its platform and beam; its pattern, steering, transmitter, receiver and the rest, among the parts; and where its aims, its peers and its id end. */
const [PLATFORM, BEAM, PATTERN, STEERING, TX, RX, REST, AIMS_END, PEERS_END, ID_END] = Array(10).keys();
const INDEX_FIELDS = ID_END + 1;

/** A row for each radio. Those of one station follow each other. */
export interface Members {
  count: number;
  places: Float64Array;
  indexes: Int32Array;
  /** The azimuth, elevation and spread of each aim. A fixed pointing counts as one. */
  aims: Float64Array;
  /** The rows that are no interference to each: itself, the rest of its station, and its partners. */
  peers: Int32Array;
  /** In UTF-16. */
  ids: Uint8Array;
  parts: unknown[];
}

export interface Member {
  /** It has no links, and its platform has no entry. */
  radio: Radio;
  position: Position;
}

type Shareable = Float64Array | Int32Array | Float32Array | Uint8Array;

export function sharedCopy<View extends Shareable>(
  Type: { new (buffer: SharedArrayBuffer): View; BYTES_PER_ELEMENT: number },
  values: ArrayLike<number>,
): View {
  const view = new Type(new SharedArrayBuffer(values.length * Type.BYTES_PER_ELEMENT));
  view.set(values);
  return view;
}

/** 1 for those of some platforms that can be rows: stations on the ground that are linked, if at all, only to such. */
export function crowdAmong(scene: Scene, platforms: Platform[]): Uint8Array {
  const isPlain = (platform: Platform): boolean =>
    platform.kind === 'station' &&
    scene
      .radiosOf(platform)
      .every(
        ({ terminal, links }) =>
          !terminal.aeronautical &&
          !terminal.airborne &&
          !followsHorizon(terminal) &&
          links.every(({ kind }) => kind === 'partner'),
      );
  const inCrowd = new Uint8Array(scene.platforms.length);
  const seen = new Uint8Array(scene.platforms.length);
  for (const first of platforms) {
    if (seen[first.index]++) continue;
    const linked = [first];
    for (const platform of linked) {
      for (const { links } of scene.radiosOf(platform))
        for (const link of links) {
          const other = farEnd(link, platform);
          if (!seen[other.index]) linked.push(other);
          seen[other.index] = 1;
        }
    }
    if (linked.every(isPlain)) for (const { index } of linked) inCrowd[index] = 1;
  }
  return inCrowd;
}

/** The rows of some stations, and by each platform's number its first row. */
export function membersOf(locator: Locator, stations: Platform[]): { members: Members; firstRows: Int32Array } {
  const { scene } = locator;
  const firstRows = new Int32Array(scene.platforms.length).fill(-1);
  let count = 0;
  for (const station of stations) {
    firstRows[station.index] = count;
    count += scene.radiosOf(station).length;
  }
  const parts: unknown[] = [];
  const numbers = new Map<unknown, number>();
  const numberOf = (key: unknown, make: () => unknown): number => {
    if (!numbers.has(key)) numbers.set(key, parts.push(make()) - 1);
    return numbers.get(key) as number;
  };
  const places = new Float64Array(new SharedArrayBuffer(8 * PLACE_FIELDS * count));
  const indexes = new Int32Array(new SharedArrayBuffer(4 * INDEX_FIELDS * count));
  const [aims, peers]: number[][] = [[], []];
  const ids: string[] = [];
  let [row, idEnd] = [0, 0];
  for (const station of stations) {
    const [position] = locator.inPassing(station).first;
    const radios = scene.radiosOf(station);
    const partners = radios.flatMap(({ links }) => links.map((link) => farEnd(link, station)));
    for (const radio of radios) {
      const { pattern, steering, tx, rx, polarization, fixedLossDb, clutterPercent, clutterHeightM } = radio.terminal;
      const { pointing, sector, minElevationDeg, maxElevationDeg, limits } = steering;
      if (pointing) aims.push(pointing.azimuthDeg, pointing.elevationDeg, 0);
      else for (const aim of aimsOf(position, radio.index)) aims.push(aim.azimuthDeg, aim.elevationDeg, aim.spreadDeg);
      for (const other of partners.length > 0 ? new Set([station, ...partners]) : [station]) {
        for (const theirs of firstRows[other.index] < 0 ? [] : scene.radiosOf(other))
          if (!interferes(theirs, radio)) peers.push(firstRows[other.index] + theirs.index);
      }
      idEnd += 2 * station.id.length;
      ids.push(station.id);
      const bounds = `${minElevationDeg} ${maxElevationDeg} ${sector?.fromDeg} ${sector?.toDeg} ${limits.length && JSON.stringify(limits)}`;
      const rest = `${polarization} ${fixedLossDb} ${clutterPercent} ${clutterHeightM}`;
      places.set(
        [position.lat, position.lon, position.groundM, position.heightM, position.remote ? 1 : 0],
        row * PLACE_FIELDS,
      );
      indexes.set(
        [
          ...[station.index, radio.beam, numberOf(pattern, () => pattern)],
          numberOf(bounds, () => ({ ...steering, pointing: undefined, aboveHorizon: false })),
          ...[numberOf(tx, () => tx), numberOf(rx, () => rx), numberOf(rest, () => ({ ...radio.terminal, notes: [] }))],
          ...[aims.length, peers.length, idEnd],
        ],
        row++ * INDEX_FIELDS,
      );
    }
  }
  const lists = { aims: sharedCopy(Float64Array, aims), peers: sharedCopy(Int32Array, peers) };
  const text = sharedCopy(Uint8Array, Buffer.from(ids.join(''), 'utf16le'));
  return { members: { count, places, indexes, ...lists, ids: text, parts }, firstRows };
}

function spanOf({ indexes }: Members, row: number, field: number): [start: number, end: number] {
  return [row > 0 ? indexes[(row - 1) * INDEX_FIELDS + field] : 0, indexes[row * INDEX_FIELDS + field]];
}

export function peersOf(members: Members, row: number): Int32Array {
  return members.peers.subarray(...spanOf(members, row, PEERS_END));
}

export function stationOf({ indexes }: Members, row: number): number {
  return indexes[row * INDEX_FIELDS + PLATFORM];
}

export function siteAt({ places }: Members, row: number): Site & { remote: boolean } {
  const at = row * PLACE_FIELDS;
  const [groundM, heightM] = [places[at + 2], places[at + 3]];
  return {
    lat: places[at],
    lon: places[at + 1],
    groundM,
    heightM,
    antennaM: groundM + heightM,
    remote: places[at + 4] === 1,
  };
}

export function transmitterAt({ indexes, parts }: Members, row: number): Transmitter {
  return parts[indexes[row * INDEX_FIELDS + TX]] as Transmitter;
}

/** A row as a radio in its place. Its platform's number is past all those of any scene, and in their order. */
export function memberAt(members: Members, row: number): Member {
  const { indexes, parts } = members;
  const from = row * INDEX_FIELDS;
  const part = <Key extends keyof Terminal>(field: number): Terminal[Key] =>
    parts[indexes[from + field]] as Terminal[Key];
  const { lat, lon, groundM, heightM, antennaM, remote } = siteAt(members, row);
  const terminal: Terminal = { ...(parts[indexes[from + REST]] as Terminal) };
  terminal.heightM = heightM;
  terminal.pattern = part<'pattern'>(PATTERN);
  terminal.steering = part<'steering'>(STEERING);
  terminal.tx = part<'tx'>(TX);
  terminal.rx = part<'rx'>(RX);
  const aims: Aim[] = [];
  for (let [i, end] = spanOf(members, row, AIMS_END); i < end; i += 3) {
    const spreadDeg = members.aims[i + 2];
    aims.push({
      azimuthDeg: members.aims[i],
      elevationDeg: members.aims[i + 1],
      spreadDeg,
      slackDeg: spreadDeg,
      radio: 0,
    });
  }
  const position = { lat, lon, groundM, heightM, antennaM, aims, slackKm: 0, slackM: 0, remote };
  const platform = new RowPlatform(members, row) as unknown as Platform;
  return { radio: { platform, index: 0, beam: indexes[from + BEAM], terminal, links: [] }, position };
}

export function isMember(platform: object): boolean {
  return platform instanceof RowPlatform;
}

/** As much of a platform as a sum reads. */
class RowPlatform {
  readonly kind = 'station';
  readonly index: number;
  private readonly members: Members;
  private readonly row: number;

  constructor(members: Members, row: number) {
    this.index = 2 ** 24 + stationOf(members, row);
    this.members = members;
    this.row = row;
  }

  get id(): string {
    return Buffer.from(this.members.ids.buffer).toString('utf16le', ...spanOf(this.members, this.row, ID_END));
  }
}
