import { expect, test } from 'vitest';
import { describeWith } from '../support/needs.ts';
import { browserRig, eventually, RIDGE } from './support.ts';

const station = (id, name) => ({ id, name, type: 'fixed-link', ...RIDGE });
const STUDY = {
  stations: [...Array.from({ length: 10 }, (_, i) => station(`s-1${i}`, `Mast ${i}`)), station('s-1', 'Łódź-Południe')],
  tracks: [
    {
      id: 'patrol',
      name: 'Vol côtier',
      type: 'm2114-s1-air',
      points: [
        [10, 60, 3000],
        [10.2, 60.1, 3000],
      ],
    },
  ],
  areas: [{ id: 'range', name: 'Ærø', geometry: { type: 'MultiPoint', coordinates: [[10.4, 54.9]] } }],
};

describeWith(['chromium'], 'the search', () => {
  const rig = browserRig();

  async function open() {
    const user = await rig.open(STUDY);
    const { page } = user;
    const matches = page.getByRole('listbox', { name: 'Matches' }).getByRole('option');
    const box = page.getByRole('combobox', { name: /^Search/ });
    const first = async () => (await matches.allTextContents())[0];
    const camera = () => page.evaluate((key) => JSON.parse(localStorage[key]), `rlos.camera.${user.id}`);
    return { ...user, box, first, camera };
  }

  test('finds a town by another name, and any entry by its id or its plain name, as the filter does', async () => {
    const { page, box, first, camera } = await open();
    const list = page.getByRole('region', { name: 'Other stations' });
    for (const text of ['lodz poludnie', 'S-1']) {
      await list.getByRole('searchbox').fill(text);
      await eventually(() => list.locator('.row .clip').first().innerText()).toBe('Łódź-Południe');
    }

    for (const [text, match] of [
      ['lodz poludnie', 'Łódź-Południe Station'],
      ['s-1', 'Łódź-Południe (s-1) Station'],
      ['aero', 'Ærø Area'],
      ['Warszawa', 'Warsaw (Warszawa) Poland'],
    ]) {
      await box.fill(text);
      await eventually(async () => (await first())?.replace(/\s+/g, ' ')).toBe(match);
    }
    await box.press('Enter');
    await eventually(camera).toMatchObject({ lat: expect.closeTo(52.23, 1), lon: expect.closeTo(21.01, 1) });
  });

  test("lists the study's entries when the towns cannot be had, says why, and goes to one", async () => {
    const { page, box, first, camera } = await open();
    await page.route('**/places?q=*', (route) => route.abort());
    await box.fill('cotier');
    await page.locator('.search .field-error').waitFor();
    expect(await first()).toMatch(/^Vol côtier\s+Track$/);
    await box.press('Enter');
    await page.getByRole('heading', { name: 'Vol côtier' }).waitFor();
    await eventually(camera).toMatchObject({ lat: expect.closeTo(60.05, 1), lon: expect.closeTo(10.1, 0) });
  });
});
