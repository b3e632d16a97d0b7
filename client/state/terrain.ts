/** The server's elevation files: adding, withdrawing and ordering them, and following changes made elsewhere. */
import { signal } from '@preact/signals';
import { holdsElevation } from '../../formats/import/elevation.ts';
import { say } from '../../messages/values.ts';
import type { AddedTerrainFile, AddTerrainReply, TerrainFiles } from '../../study/api.ts';
import { decodeText } from '../../study/text/decode.ts';
import { call, Refusal } from '../api.ts';
import { check } from '../sealed/plan.ts';
import { connected } from './connection.ts';
import { historyOpen } from './history.ts';
import { goTo } from './notes.ts';
import { attempt, dismiss, notify } from './notices.ts';
import { rerun, terrainChanges } from './runs.ts';
import { sealedShown } from './view.ts';

const LOOK_EVERY_MS = 3000;
const SIDE_FILE = /\.(prj|tfw)$/i;
/** They travel in the request's address. A real one is a fraction of this. */
const MOST_SIDE_BYTES = 4096;

type Named = Pick<AddedTerrainFile, 'id' | 'name'>;

/** An elevation file, with the side files that came with it. */
interface Dropped {
  file: File;
  sides: File[];
}

export const terrainFiles = signal<TerrainFiles | undefined>(undefined);
/** Those that wait for an EPSG code, or for their .prj. */
export const unplaced = signal<Dropped[]>([]);

/** A reply to an earlier question must not overwrite a later one. */
let [asked, shown] = [0, 0];

async function update(path = '/terrain/files', options?: Parameters<typeof call>[1]): Promise<void> {
  const turn = options ? undefined : ++asked;
  const now = await call<TerrainFiles>(path, options);
  if (turn !== undefined && turn <= shown) return;
  shown = turn ?? asked;
  const before = terrainFiles.peek();
  if (JSON.stringify(before) !== JSON.stringify(now)) terrainFiles.value = now;
  if (!before || before.stamp === now.stamp) return;
  terrainChanges.value++;
  rerun();
  check();
}

/** Another tab or the command line may change the files. */
export function followTerrainFiles(): void {
  const look = (): Promise<unknown> => (connected.peek() && !document.hidden ? update() : Promise.resolve());
  void look()
    .catch(() => {})
    .then(() => setTimeout(followTerrainFiles, LOOK_EVERY_MS));
}

export function orderTerrain(order: string[]): Promise<void> {
  return attempt(() => update('/terrain/order', { method: 'PUT', body: { order } }));
}

export function restoreTerrain({ id }: Named): Promise<void> {
  return attempt(() => update(`/terrain/files/${id}/restore`, { method: 'POST' }));
}

export function withdrawTerrain({ id, name }: Named): Promise<void> {
  return attempt(async () => {
    await update(`/terrain/files/${id}`, { method: 'DELETE' });
    const action = { label: say('page.undo'), run: () => restoreTerrain({ id, name }) };
    notify({ text: say('terrain.withdrew', { name }), action });
  });
}

export function eraseTerrain({ id, name }: Named): Promise<void> {
  return attempt(async () => {
    await update(`/terrain/files/${id}`, { method: 'DELETE', query: { erase: 'true' } });
    notify({ text: say('terrain.erased', { name }) });
  });
}

async function upload(dropped: Dropped, crs?: string): Promise<void> {
  const { file, sides } = dropped;
  const query: Record<string, string> = { name: file.name, ...(crs && { crs }) };
  for (const side of sides)
    query[side.name.slice(-3).toLowerCase()] = decodeText(new Uint8Array(await side.arrayBuffer()), side.name).text;
  const adding = { text: say('import.adding-terrain', { file: file.name }) };
  notify(adding);
  // Without the files as they were, the change would not be noticed.
  if (!terrainFiles.peek()) await update();
  const { id, name } = await call<AddTerrainReply>('/terrain/files', { query, body: file }).finally(() =>
    dismiss(adding),
  );
  unplaced.value = unplaced.peek().filter((other) => other.file !== file);
  await update();
  const isFirst = terrainFiles.peek()?.order[0] === id;
  notify({ text: say(isFirst ? 'import.terrain-added' : 'terrain.added-below', { name }) });
}

function showQuestion(): void {
  sealedShown.value = false;
  historyOpen.value = false;
  goTo({ field: 'terrain' });
}

async function uploadOrAsk(dropped: Dropped): Promise<void> {
  try {
    await upload(dropped);
  } catch (error) {
    if (!(error instanceof Refusal && error.path?.[0] === 'crs')) throw error;
    const { name } = dropped.file;
    unplaced.value = [...unplaced.peek().filter(({ file }) => file.name !== name), dropped];
    // The panel may be wanted for another file of the same drop.
    const action = { label: say('terrain.give-crs'), run: showQuestion };
    notify({ text: say('terrain.needs-crs', { file: name }), action });
    if (!sealedShown.peek()) showQuestion();
  }
}

/** Adds the files that wait for this code. It throws at the first that is refused, and the rest then still wait. */
export async function giveCrs(crs: string): Promise<void> {
  for (const dropped of unplaced.peek()) await upload(dropped, crs);
}

function isSideOf(file: File, side: File): boolean {
  const name = file.name.toLowerCase().replace(/\.gz$/, '');
  const stem = side.name.toLowerCase().replace(SIDE_FILE, '');
  return (
    SIDE_FILE.test(side.name) && side.size <= MOST_SIDE_BYTES && [name, name.replace(/\.[^.]*$/, '')].includes(stem)
  );
}

/** Adds the terrain among these files, and gives back the others. With `allTerrain`, the user has said what they are. */
export async function takeTerrain(files: File[], allTerrain = false): Promise<File[]> {
  const isTerrain = async (file: File): Promise<boolean> =>
    allTerrain ? !SIDE_FILE.test(file.name) : holdsElevation(file, file.name).catch(() => false);
  const areTerrain = await Promise.all(files.map(isTerrain));
  const sidesOf = (file: File): File[] => files.filter((side) => isSideOf(file, side));
  const fresh = files.filter((_, i) => areTerrain[i]).map((file) => ({ file, sides: [] }));
  const completed = unplaced
    .peek()
    .filter(({ file }) => sidesOf(file).length > 0 && !fresh.some((other) => other.file.name === file.name));
  unplaced.value = unplaced.peek().filter(({ file }) => !fresh.some((other) => other.file.name === file.name));
  const taken = [...completed, ...fresh].map(({ file, sides }) => ({ file, sides: [...sides, ...sidesOf(file)] }));
  for (const dropped of taken) await attempt(() => uploadOrAsk(dropped));
  return files.filter((one) => !taken.some(({ file, sides }) => one === file || sides.includes(one)));
}

/** Files that were chosen as terrain. The server says what is wrong with any that is none. */
export async function addTerrainFiles(files: File[]): Promise<void> {
  for (const file of await takeTerrain(files, true)) await attempt(() => upload({ file, sides: [] }));
}
