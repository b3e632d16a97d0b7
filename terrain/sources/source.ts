import { M_PER_DEG } from '../../common/earth.ts';
import type { Bounds } from '../../common/geo.ts';
import type { Note } from '../../messages/notes.ts';
import type { Cell, Corner } from '../cell.ts';
import type { Grid } from '../grid.ts';

/** What a result names as the origin of its ground. All the files under one `--dem` path share one. */
export interface Origin {
  id: string;
  name: string;
  kind: 'file' | 'download' | 'built-in';
  credit?: string;
  /** Known to include trees and roofs. */
  surfaceModel?: boolean;
  /** What had to be assumed about its files, and which were left out. */
  notes?: Note[];
  /** The EPSG code that the user gave, if any of its files needed it. */
  givenCrs?: string;
}

/** A source's heights for one cell, with its voids still in. */
export interface Piece {
  grid: Grid;
  /** Set if the grid is a tile: one with nodes on all the edges of the cell. */
  rank?: Cell['rank'];
  /** Known to have no voids. */
  solid?: boolean;
}

/** One tile, or one mosaic of files. */
export interface Source {
  origin: Origin;
  /** The name of its file. */
  label: string;
  /** Tells it from every other source in this process. */
  stamp: string;
  /** Set if it has one cell alone. */
  corner?: Corner;
  extents: Bounds[];
  /** The north-south spacing and the memory that `read` would need, or nothing if it has no part in the cell. */
  measure(corner: Corner): Promise<{ spacingM: number; bytes: number; whole: boolean } | undefined>;
  /** Keeps every `thinning`th row and column. */
  read(corner: Corner, thinning: number): Promise<Piece | undefined>;
  /** One height straight from the file, which is quicker than by `read`. Nothing if the sea or a void may matter. */
  heightAt?(lat: number, lon: number): Promise<{ heightM: number; source: string } | undefined>;
}

/** The thinning for a read that only checks a source: it leaves next to nothing in shared memory. */
export const CHECK_ONLY = 48;

export const RELIEF_SPACING_M = M_PER_DEG / 12;

export const RELIEF_ORIGIN: Origin = {
  id: 'etopo5',
  name: 'ETOPO5 coarse relief (9 km)',
  kind: 'built-in',
  credit: 'ETOPO5: NOAA, public domain',
};

export const SEA_ORIGIN: Origin = {
  id: 'sea',
  name: 'Sea',
  kind: 'built-in',
  credit: 'Coastline: Natural Earth, public domain',
};
