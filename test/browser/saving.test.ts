import { expect, test } from 'vitest';
import { edit, read, set } from '../server/stored.ts';
import { describeWith } from '../support/needs.ts';
import { BASE, browserRig, eventually, RIDGE, seriousFindings } from './support.ts';

const REACH = { id: 'reach', kind: 'coverage', source: 'base', altitudesM: [1000], radiusKm: 4, resolutionM: 250 };

const isSave = (request) => request.method() === 'PATCH';

/** Refuses this tab's saves, as a full disk does, until the result is called. */
async function refuseSaves({ page }) {
  const refuse = (route) =>
    isSave(route.request()) ? route.fulfill({ status: 507, json: { message: 'The disk is full.' } }) : route.fallback();
  await page.route('**/studies/*', refuse);
  return () => page.unroute('**/studies/*', refuse);
}

describeWith(['chromium'], 'a study on the page', () => {
  const rig = browserRig();

  test('two tabs follow each other, merge their edits, and ask only about a clash', async () => {
    const first = await rig.open({ stations: [BASE] });
    const second = await rig.tab(first.id, { ...RIDGE, zoom: 10 });
    for (const user of [first, second]) await user.button('Move Base').click();
    await first.type('Antenna height', '21');
    await eventually(() => second.field('Antenna height').inputValue()).toBe('21');

    const allow = await refuseSaves(second);
    await second.type('Antenna height', '34');
    await second.type('Power', '40');
    await first.type('Antenna height', '27');
    await first.type('Name', 'Hill');
    await first.saved();
    await allow();
    const question = second.page.locator('.banner', { has: second.button('Use my edit') });
    await eventually(() => question.getByRole('listitem').allInnerTexts()).toEqual([
      expect.stringMatching(/^Hill.*Antenna height: from 27\sm to 34\sm$/),
    ]);
    await second.button('Use my edit').click();
    expect((await second.saved()).stations).toEqual([{ ...BASE, name: 'Hill', heightM: 34, powerDbm: 40 }]);

    // An undo takes back this tab's own edit, and none of the other's.
    await eventually(() => first.field('Antenna height').inputValue()).toBe('34');
    await first.button('Undo').click();
    expect((await first.saved()).stations).toEqual([{ ...BASE, heightM: 34, powerDbm: 40 }]);
  });

  test('text that is being typed is an edit of what its field showed, whatever another tab does meanwhile', async () => {
    const stations = ['A', 'B', 'C'].map((name, i) => ({ ...BASE, id: name, name, lon: RIDGE.lon + 0.05 * i }));
    const user = await rig.open({ stations, analyses: [{ ...REACH, source: 'C' }] });
    const { page, id, button, field } = user;
    const elsewhere = async (patch) => edit(rig.server, await read(rig.server, id), patch);
    const onDisk = async () => (await read(rig.server, id)).study.stations;
    const asked = () => page.locator('.banner li').innerText();

    await button('Move B').click();
    await field('Power').fill('33');
    await elsewhere([...set('/stations/1/powerDbm', 35), { op: 'remove', path: '/stations/0' }]);
    await button('Move A').waitFor({ state: 'hidden' });
    await page.keyboard.press('Enter');
    expect(await asked()).toMatch(/^B.*Power: from 35\sdBm to 33\sdBm$/);
    await button('Keep the other').click();

    await field('Power').fill('12');
    await elsewhere([{ op: 'remove', path: '/stations/0' }]);
    expect(await asked()).toBe('Added the station “B”');
    expect(await onDisk()).toEqual([stations[2]]);
    // The question outlives the deletion.
    await elsewhere(set('/stations/0', stations[1]));
    await eventually(asked).toMatch(/^B.*Power: from .* to 12\sdBm$/);
    await button('Use my edit').click();
    expect((await user.saved()).stations).toEqual([{ ...stations[1], powerDbm: 12 }, stations[2]]);

    // Its analyses fail while the study is deleted, and run again once it is back.
    await rig.server.json('DELETE', `/studies/${id}`);
    await button('Move C').click();
    await user.type('Power', '20');
    await page.locator('[data-analysis=reach][data-state=failed]').waitFor();
    await button('Restore').click();
    await page.locator('[data-analysis=reach][data-state=done]').waitFor();
    expect((await user.saved()).stations[1].powerDbm).toBe(20);
  });

  test('the cursor stays with its row, and typed text with its station when that is renumbered', async () => {
    const points = [1, 2, 3].map((i) => [RIDGE.lon + 0.02 * i, RIDGE.lat - 0.05, 1000 * i]);
    const user = await rig.open({ tracks: [{ id: 'flight', name: 'Flight', type: 'm2114-s1-air', points }] });
    const { page, id, button, field } = user;
    const elsewhere = async (patch) => edit(rig.server, await read(rig.server, id), patch);
    await button(/^Flight/).click();
    await page.locator('summary', { hasText: 'Waypoints' }).click();
    await page.locator('.rows tbody tr').nth(1).locator('input').last().selectText();
    await elsewhere([{ op: 'remove', path: '/tracks/0/points/0' }]);
    await button('Remove row 3').waitFor({ state: 'hidden' });
    await page.keyboard.type('2444');
    await elsewhere(set('/tracks/0/points/0', points[0]));
    await button('Remove row 3').waitFor();
    await page.keyboard.press('Enter');
    expect((await user.saved()).tracks[0].points.map((point) => point[2])).toEqual([1000, 2444, 3000]);

    const allow = await refuseSaves(user);
    await button('Place another station').click();
    await user.clickAt(RIDGE);
    await field('Antenna height').fill('72');
    const anna = { ...BASE, id: 'station-1', name: 'Anna', lat: 37 };
    await elsewhere(set('/stations/-', anna));
    await allow();
    expect((await user.saved()).stations).toEqual([anna, expect.objectContaining({ id: 'station-2', heightM: 72 })]);
  });

  test('a value that is being typed, or cannot be saved, outlasts a reload and a visit to another study', async () => {
    const user = await rig.open({ name: 'Fragile', stations: [BASE] });
    const { page, button, field } = user;
    await button('Move Base').click();
    await field('Antenna height').fill('17');
    expect(await page.locator('.save-state').innerText()).toBe('Editing…');
    await page.reload();
    expect(await field('Antenna height').inputValue()).toBe('17');
    expect((await user.saved()).stations[0].heightM).toBe(17);

    const allow = await refuseSaves(user);
    await user.type('Antenna height', '23');
    await page.getByText('The study is not saved. The disk is full.').waitFor();
    await button('Studies: Fragile').click();
    await button('New study').click();
    await page.getByText('The last edits of “Fragile” are not saved yet').waitFor();
    await page.reload();
    await button(/^Studies: /).click();
    await button(/^Fragile/).click();
    expect(await field('Antenna height').inputValue()).toBe('23');
    await allow();
    expect((await user.saved()).stations[0].heightM).toBe(23);
  });

  test('a version is named, compared with the study in words and on the map, and brought back', async () => {
    const user = await rig.open({ stations: [{ ...BASE, heightM: 2 }], analyses: [REACH] });
    const { page, button, field } = user;
    await page.locator('.save-state').click();
    await field('Name for the current version').fill('Sent to Bratislava');
    await button('Name it').click();
    const named = page.getByRole('region', { name: 'Named versions' }).getByRole('button');
    await named.waitFor();
    expect(await seriousFindings(page)).toEqual([]);
    await button('Move Base').click();
    await user.type('Antenna height', '90');
    await user.saved();

    await button('Studies: Trial').click();
    await button('History').click();
    await named.click();
    expect(await page.getByRole('region', { name: 'Changed since' }).getByRole('listitem').innerText()).toMatch(
      /from 2\sm to 90\sm$/,
    );
    await page.locator('.compared .differs').first().waitFor();
    await page.getByRole('region', { name: 'Legend' }).getByText('as in “Sent to Bratislava”').waitFor();
    expect(await seriousFindings(page)).toEqual([]);
    await button('Bring it back').click();
    expect((await user.saved()).stations[0].heightM).toBe(2);
  });

  test('a reload cancels no job, and finds a finished result without a preview', async () => {
    const user = await rig.open({ stations: [{ ...BASE, heightM: 7 }] });
    const { page, requests } = user;
    // The page is kept from learning that the job has ended.
    await page.route(/\/jobs\?ids=/, () => {});
    await user.button('Move Base').click();
    const submitted = page.waitForResponse(/\/jobs\?asData/);
    await user.addAnalysis('Coverage');
    const { id } = await (await submitted).json();
    await user.saved();
    await page.goto('about:blank');
    expect((await rig.server.json('GET', `/jobs?ids=${id}&waitMs=60000`)).body[0].state).toBe('done');

    requests.length = 0;
    await page.goto(rig.server.url);
    await user.done('base-coverage');
    expect(requests.filter((path) => path.endsWith('/run'))).toEqual([]);
  });
});
