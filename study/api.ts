/** The requests and replies of the HTTP API. Paths are below `API_ROOT`; bodies are JSON unless a note says otherwise. */
import type { Bounds, LatLon } from '../common/geo.ts';
import type { PlainCode } from '../messages/codes.ts';
import type { Language } from '../messages/languages.ts';
import type { Note } from '../messages/notes.ts';
import type { Value, Words } from '../messages/values.ts';
import type { Patch } from './edits/patch.ts';
import type { Audience } from './names.ts';
import type { Seal } from './results/agreement.ts';
import type { Explanation } from './results/explanation.ts';
import type { Raster, Result, ResultData, ResultFeature } from './results/result.ts';
import type { Study } from './schema/study.ts';

export const API_ROOT = '/api/v1';

/** The body of every reply with a status of 400 or more. */
export interface ApiError {
  message: string;
  /** The study field at fault, such as `['stations', 0, 'lat']`. For a `saved` study, the entry's id is in place of its index. */
  path?: (string | number)[];
  /** With `asData`, or the header `Prefer: as-data`: the message as a code with values, if it is one of rlos's own. */
  words?: Words;
}

/** `GET /settings`. It is cheap, so it also tells whether the server is back. */
export interface Settings {
  version: string;
  /** No request leaves the machine, so the page offers no online base map. */
  offline: boolean;
  /** The MapLibre style of the optional online base map; null when offline. */
  onlineStyleUrl: string | null;
  workers: number;
  limits: Record<string, number>;
}

export interface StudyEntry {
  id: string;
  name: string;
  /** ISO 8601. */
  modified: string;
  /** Why the file cannot be opened. It is left as it is. */
  problem?: string;
  problemWords?: Words | string;
}

/** `GET /studies`: newest first. A first start has one study, a copy of the Jacksboro example. */
export interface StudyList {
  studies: StudyEntry[];
  /** `POST /studies/{id}/restore` brings one back. */
  deleted: StudyEntry[];
  examples: { id: string; name: string }[];
}

/** `POST /studies`: the given study, a copy of an example, or with neither an empty study. */
export interface CreateStudyRequest {
  study?: unknown;
  example?: string;
}

/**
 * The reply of `GET /studies/{id}`, `POST /studies`, `POST /studies/{id}/duplicate`, `POST /studies/{id}/restore`
 * and `POST /studies/upload?name=FILE` (the bytes of a study file). `DELETE /studies/{id}` replies 204.
 */
export interface StoredStudy {
  id: string;
  /** Names the saved content, and stays valid when the server restarts. */
  revision: string;
  study: Study;
  notes: Note[];
  /** The text of each note. */
  warnings: string[];
}

/** `PUT /studies/{id}`. Status 409 if the file is no longer at `revision`, 507 if the disk is full. */
export interface SaveStudyRequest {
  revision: string;
  study: Study;
}

export interface SaveStudyReply {
  revision: string;
  notes: Note[];
  warnings: string[];
}

/** `PATCH /studies/{id}`, with the same statuses. */
export interface EditStudyRequest {
  revision: string;
  patch: Patch;
  /** Any text. A save that is sent again, just as it was, is then not made twice. */
  saveId?: string;
}

export interface EditStudyReply extends SaveStudyReply {
  /** From the patched study to the saved one, which has its fields respelt. It is usually empty. */
  corrections: Patch;
}

/** `GET /studies/{id}/patch?from=REVISION`, to the newest or with `&to=` another. Status 410 if one is no longer kept. */
export interface StudyUpdate extends SaveStudyReply {
  patch: Patch;
}

/** `GET /studies/{id}/history` lists them, newest first. */
export interface Version {
  id: string;
  /** ISO 8601. */
  time: string;
  revision: string;
  name?: string;
  /** Its first changes since the version before: as text, or with `asData` as codes with values. */
  summary: Value[];
  /** How many more changes it has. */
  more: number;
}

/** A run, an `explain`, an export or a mast height takes this as `saved`, in place of its `study`. */
export interface SavedStudy {
  id: string;
  /** The newest by default. */
  revision?: string;
  /** Edits that are not saved. */
  patch?: Patch;
}

/**
 * `POST /jobs` replies with a `JobState`. The work goes on without the client, until `DELETE /jobs/{id}`.
 * A job is also cancelled if it finds that the elevation files have changed since it was asked for.
 */
export interface JobRequest {
  saved: SavedStudy;
  analysis: string;
}

/** `GET /jobs?ids=&waitMs=` gives a list of these. */
export interface JobState {
  /** A digest of all that the result depends on. */
  id: string;
  study: string;
  analysis: string;
  state: 'waiting' | 'running' | 'done' | 'failed' | 'cancelled';
  progress?: { stage: string; code: PlainCode; done: number; total: number };
  /** For `GET /results/{key}`. Until the job is `done`, it rests on the terrain at hand. */
  result?: string;
  error?: ApiError;
}

/** `POST /run`. The study need not be saved. Closing the request cancels the work. */
export interface RunRequest extends Audience {
  study: Study;
  analysis: string;
  /** A quick picture from the terrain at hand, ahead of every other job. */
  preview?: boolean;
  /** Each result is a `ResultDataReply`, which the caller puts into words. */
  asData?: boolean;
}

/**
 * `GET /results/{key}/rasters/{id}` gives its `width × height` values as little-endian 32-bit floats, north row first.
 * The server keeps only recent results: after status 404, run the analysis again.
 */
export type RasterInfo<Text = string> = Omit<Raster<Text>, 'values'>;

export interface ResultReply extends Omit<Result, 'rasters'> {
  key: string;
  rasters: RasterInfo[];
}

export interface ResultDataReply extends Omit<ResultData, 'rasters'> {
  key: string;
  rasters: RasterInfo<Value>[];
}

/** The reply to `POST /run` is one event a line. It ends with an `error` or with a result that is `final`. */
export type RunEvent<Reply = ResultReply> =
  | { type: 'progress'; stage: string; code?: PlainCode; done: number; total: number }
  /** One that is not `final` rests on the terrain at hand, while better tiles are on their way. */
  | ({ type: 'result'; result: Reply; final: boolean } & Partial<Pick<StoredStudy, 'notes' | 'warnings'>>)
  | ({ type: 'error' } & ApiError);

/** `POST /explain`. */
export interface ExplainRequest extends Audience {
  study: Study;
  analysis: string;
  places: LatLon[];
  /** The reply is a list of `ExplanationData`, which the caller puts into words. */
  asData?: boolean;
}

export type ExplainReply = Explanation[];

/** `GET /height?lat=&lon=`, from the terrain at hand. */
export interface HeightReply extends LatLon {
  heightM: number;
  source: string;
}

export const EXPORT_FORMATS = ['geojson', 'kml', 'kmz', 'shp', 'geotiff', 'csv', 'html', 'docx'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export function isReport(format: ExportFormat): boolean {
  return format === 'html' || format === 'docx';
}

/**
 * `POST /export` replies with one file, named in `Content-Disposition` and, URI-encoded, in `X-File-Name`.
 * Several files come as one zip. The formats `html` and `docx` are the agreement report.
 */
export interface ExportRequest extends Audience {
  study: Study;
  /** Without it, the study's own stations, areas and tracks. */
  analysis?: string;
  format: ExportFormat;
  /** For the report: a second language, set beside the first. */
  secondLang?: Language;
  /** Analyses that a report or an annex is not to quote. It names them as left out. */
  hidden?: string[];
}

/** `POST /agreement/seal` replies with the zip, named as an export is, and with its digest in `X-Seal-Digest`. */
export interface SealRequest extends Omit<ExportRequest, 'format'> {
  analysis: string;
}

/**
 * The field `sealed` of the other routes under `/agreement`. `verify` replies with a `Verification`, `diff` with a
 * `SealDifference`, `check` with a `MissionCheck`, and `notification` with a file.
 */
export interface SealedUpload {
  name: string;
  base64: string;
}

/** `POST /agreement/open`. */
export interface OpenedSeal<Text = Value> {
  seal: Seal;
  study: Study;
  outlines: ResultFeature[];
  /** What was changed in it after it was sealed. */
  altered: Text[];
}

// `POST /import?name=FILE&options=JSON` takes a file's bytes and replies with an `Imported` (see import/types.ts).

/** `GET /terrain/sources?south=&north=&west=&east=` lists those in a view, best first. */
export interface TerrainSourceInfo {
  id: string;
  name: string;
  credit?: string;
  /** Its place in `TerrainFiles.order`. The coarse relief has none, and is always last. */
  layer?: string;
  /** The ground that it covers. */
  bounds: Bounds[];
}

/**
 * `POST /terrain/files?name=FILE` takes the bytes of an elevation file, and the text of its side files as `prj` and
 * `tfw`. One that names no coordinate system is refused with the path `['crs']`: send it again with `&crs=EPSG:27700`.
 */
export interface AddTerrainReply {
  id: string;
  name: string;
  sources: TerrainSourceInfo[];
}

/**
 * The reply of `GET /terrain/files`, `DELETE /terrain/files/{id}` (which withdraws it, and with `?erase=true` deletes a
 * withdrawn one), `POST /terrain/files/{id}/restore` and `PUT /terrain/order` (`{order}`, empty to let the finer win).
 */
export type { AddedTerrainFile, TerrainFiles } from '../common/terrain-files.ts';

/** For a MapLibre `raster-dem` source with `encoding: 'terrarium'` and `tileSize: 256`. It never downloads. */
export const RELIEF_TILES = `${API_ROOT}/relief/{z}/{x}/{y}.png`;
export const RELIEF_MAX_ZOOM = 13;

/**
 * `GET /basemap/{layer}` gives a GeoJSON FeatureCollection: `land` as polygons, `borders` as lines, `countries` as
 * points with a `name`, and `places` as points with a `name` and a `population`. `?detail=light` is for low zoom.
 */
export type BasemapLayer = 'land' | 'borders' | 'countries' | 'places';

/** `GET /places?q=TEXT` gives the best matches first, whatever their case and accents. */
export interface Place extends LatLon {
  name: string;
  /** The name that matched, where that is not `name`. */
  matchedName?: string;
  /** In English. */
  country: string;
  /** ISO 3166 alpha-3, where it has one. */
  countryCode?: string;
  population: number;
}

/** `POST /tools/highest-ground`. */
export interface HighestGroundRequest extends LatLon {
  radiusKm: number;
}

export interface HighestGroundReply extends LatLon {
  groundM: number;
}

/** `POST /tools/mast-height`: the mast that a station needs to see a point, or all of one of the study's tracks. */
export interface MastHeightRequest {
  study: Study;
  station: string;
  /** A point's `heightM` is above ground and its `altitudeM` above sea level. */
  target: { track: string } | (LatLon & { heightM?: number; altitudeM?: number });
}

export interface MastHeightReply {
  /** Above ground; null if no mast would do. */
  heightM: number | null;
  notes: Note[];
  warnings: string[];
}

export interface Observer extends LatLon {
  /** Above the WGS 84 ellipsoid; 0 by default. */
  altitudeM?: number;
}

/** `POST /tools/orbit`. */
export interface OrbitRequest extends Audience {
  study: Study;
  satellite: string;
  /** UTC unless they name a zone. By default, now. */
  times?: string[];
  from?: Observer;
}

export interface SatellitePosition extends LatLon {
  /** ISO 8601. */
  time: string;
  /** Only of a constellation: from 1, with the name that its element set gives it. */
  member?: number;
  name?: string;
  /** Above the ellipsoid. */
  altitudeKm: number;
  /** The rest come with `from`. They follow the straight line, with no refraction. */
  azimuthDeg?: number;
  elevationDeg?: number;
  rangeKm?: number;
  /** Positive while it recedes. */
  rangeRateKmS?: number;
  /** At the satellite, between the Earth's centre and the observer. */
  offNadirDeg?: number;
}

export interface OrbitReply {
  positions: SatellitePosition[];
  notes: Note[];
  warnings: string[];
}
