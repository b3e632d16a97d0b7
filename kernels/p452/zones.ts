import { inlandKm, landKm, seaCouplingDb, seaShare } from './columns';

// The land and sea of a path that grows from the transmitter. Each point reaches half-way to its neighbours.

const INLAND: u8 = 2;
const SEA: u8 = 3;

/** The zone of the latest point. */
export let currentZone: u8 = 0;
let seaBeforeKm: f64 = 0;
let longestLandKm: f64 = 0;
let longestInlandKm: f64 = 0;
/** Where the current zone began, where the current run of land did, and where the path first met the sea. */
let zoneFromKm: f64 = 0;
let landFromKm: f64 = 0;
let firstSeaKm: f64 = 0;

export function startZones(zone: u8): void {
  currentZone = zone;
  seaBeforeKm = longestLandKm = longestInlandKm = zoneFromKm = landFromKm = 0;
  firstSeaKm = zone === SEA ? 0 : Infinity;
}

export function crossInto(zone: u8, borderKm: f64): void {
  seaBeforeKm = seaWithin(borderKm);
  longestLandKm = landWithin(borderKm);
  longestInlandKm = inlandWithin(borderKm);
  if (currentZone === SEA) landFromKm = borderKm;
  if (zone === SEA && borderKm < firstSeaKm) firstSeaKm = borderKm;
  zoneFromKm = borderKm;
  currentZone = zone;
}

/** Fills in a receiver's land and sea. The antennas' heights are above sea level. */
export function noteZones(at: i32, lengthKm: f64, txHorizonKm: f64, rxHorizonKm: f64, txM: f64, rxM: f64): void {
  landKm[at] = landWithin(lengthKm) as f32;
  inlandKm[at] = inlandWithin(lengthKm) as f32;
  seaShare[at] = seaCouplingDb[at] = 0;
  const seaKm = seaWithin(lengthKm);
  if (seaKm === 0) return;
  seaShare[at] = (seaKm / lengthKm) as f32;
  if (seaKm / lengthKm < 0.75) return;
  const rxCoastKm = currentZone === SEA ? 0 : lengthKm - landFromKm;
  seaCouplingDb[at] = (coastDb(firstSeaKm, txHorizonKm, txM) + coastDb(rxCoastKm, rxHorizonKm, rxM)) as f32;
}

/** A_c (§4.4). */
function coastDb(coastKm: f64, horizonKm: f64, antennaM: f64): f64 {
  if (coastKm > horizonKm || coastKm > 5) return 0;
  return (-6 * Math.exp(-0.25 * coastKm * coastKm)) / (1 + Math.exp(0.14 * (antennaM - 50)));
}

function seaWithin(lengthKm: f64): f64 {
  return currentZone === SEA ? seaBeforeKm + (lengthKm - zoneFromKm) : seaBeforeKm;
}

function landWithin(lengthKm: f64): f64 {
  return currentZone !== SEA && lengthKm - landFromKm > longestLandKm ? lengthKm - landFromKm : longestLandKm;
}

function inlandWithin(lengthKm: f64): f64 {
  return currentZone === INLAND && lengthKm - zoneFromKm > longestInlandKm ? lengthKm - zoneFromKm : longestInlandKm;
}
