import { strFromU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { describeWith } from '../support/needs.ts';
import { ANNEX, gpx, ROUTE, SMALL, STRICT_TRIGGER } from './small-agreement.ts';
import { BASE, browserRig, eventually, RIDGE, seriousFindings } from './support.ts';

const TERMS = { period: '2027-03-01 to 2027-10-31', hours: '08:00-18:00 UTC' };
const AGREED = { ...SMALL, administration: 'XEA', agreement: TERMS, analyses: [ANNEX] };
const ON_ROUTE = gpx('on-route.gpx', ROUTE);
const TOO_HIGH = gpx(
  'too-high.gpx',
  ROUTE.map(([lon, lat]) => [lon, lat, 2600]),
);

const answerOn = (page) => page.locator('.go strong').innerText();

describeWith(['chromium'], 'an agreement on the page', () => {
  const rig = browserRig();

  async function sealedFile(parts = AGREED) {
    const study = { format: 'rlos-study', version: 1, ...parts };
    const response = await fetch(`${rig.server.origin}/api/v1/agreement/seal`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify({ study, analysis: ANNEX.id }),
    });
    expect(response.status).toBe(200);
    return { name: 'received.dat', bytes: Buffer.from(await response.arrayBuffer()) };
  }

  test('the steps lead from a study to a sealed file, which verifies and matches that study', async () => {
    const user = await rig.open({ ...SMALL, analyses: [ANNEX, STRICT_TRIGGER] });
    const { page, button, field } = user;
    const done = () =>
      page.locator('.steps > [data-done=true]').evaluateAll((all) => all.map((one) => one.dataset.step));
    await button('Export').click();
    await button(/^Agreement with the neighbours/).click();
    expect(await field('Administration').inputValue()).toBe('');
    await field('Administration').selectOption({ label: 'Eastland' });
    await user.type('Westland', 'Radio Agency');
    expect((await user.saved()).agreement.parties).toEqual([{ administration: 'XWE', authority: 'Radio Agency' }]);

    await button('Next').click();
    await user.type('Hours', 'in daylight');
    await page.getByText(/^Not understood/).waitFor();
    await user.type('Hours', '09:00-19:00 +01:00');
    await page.getByText(/checked against: 08:00–18:00 UTC/).waitFor();
    await user.type('Period', TERMS.period);
    await button('Next').click();
    await page
      .locator('.obstacles')
      .getByRole('button', { name: /^Strict/ })
      .waitFor();
    expect([await done(), await seriousFindings(page)]).toEqual([['parties', 'terms'], []]);
    await page.locator('.obstacles button').click();
    await button('Hide Strict').click();
    await button('Back to the agreement').click();
    await page.getByText('Named in the annex as left out: Strict.').waitFor();

    await button('Next').click();
    await field('Languages').selectOption('fr');
    const annex = (await user.download(button('Download HTML'))).bytes.toString();
    expect(annex).toMatch(/Radio Agency/);
    expect(annex).toMatch(/Annexe technique/);
    expect(annex).toMatch(/Strict.{0,12} is left out/);
    await button('Next').click();
    const sealed = await user.download(button('Seal and download'));
    const { digest } = JSON.parse(strFromU8(unzipSync(sealed.bytes)['seal.json']));
    expect(await page.locator('.digest code').innerText()).toBe(digest);
    expect(await done()).toHaveLength(5);
    const { body: versions } = await rig.server.json('GET', `/studies/${user.id}/history`);
    expect(versions[0].name).toBe(`Sealed ${digest.slice(0, 12)}`);

    await user.dropAll(sealed);
    await button('Verify').click();
    expect(await page.locator('[data-review=verify] .answer').innerText()).toMatch(/^Verified/);
    await button('Compare').click();
    await button(/^With the open study/).click();
    expect(await page.locator('[data-review=compare] .answer').innerText()).toMatch(/are the same\.$/);
    expect(await seriousFindings(page)).toEqual([]);
  });

  test('a flight dropped with a sealed file gets a no-go, and mended a go, and the open study is untouched', async () => {
    const camera = { ...RIDGE, zoom: 8 };
    const [user, sealed] = await Promise.all([rig.open({ stations: [BASE] }, camera), sealedFile()]);
    const { page, button } = user;
    const before = await user.saved();
    await user.dropAll(TOO_HIGH, sealed);
    expect(await answerOn(page)).toBe('NO-GO');
    await user.type('Start (UTC)', '2027-05-04 06:00');
    const reasons = page.getByRole('list', { name: 'Reasons' }).getByRole('button');
    await eventually(() => reasons.allInnerTexts()).toEqual([
      expect.stringMatching(/too high.*Least change: Lower it/s),
      expect.stringMatching(/outside the agreed hours.*Start it at.*08:00/s),
    ]);
    // The map has gone to the plan. Both reasons arise at its start, where each click takes the next.
    Object.assign(camera, await page.evaluate((id) => JSON.parse(localStorage[`rlos.camera.${id}`]), user.id));
    await reasons.last().click();
    await user.clickAt({ lon: ROUTE[0][0], lat: ROUTE[0][1] });
    await reasons.first().and(page.locator('[aria-pressed=true]')).waitFor();
    expect(await seriousFindings(page)).toEqual([]);

    const mended = await user.download(button('Download the mended plan'));
    expect(JSON.parse(mended.bytes).tracks[0].times[0]).toMatch(/^2027-05-04T08:00/);
    await button('Take the mended plan').click();
    await eventually(() => answerOn(page)).toBe('GO');
    const sheet = await user.download(button('Download Word'));
    expect(strFromU8(unzipSync(sheet.bytes)['word/document.xml'])).toContain('Notification of a mission');
    expect([await user.saved(), await seriousFindings(page)]).toEqual([before, []]);

    // The server's answer is held back, and the last plan's must not stand in for it.
    await page.route('**/agreement/check', () => {}, { times: 1 });
    await user.dropAll(mended);
    await button('Cancel').click();
    expect(await page.locator('.go').count()).toBe(0);
    await button('Try again').click();
    expect(await answerOn(page)).toBe('GO');

    await user.dropAll(
      gpx(
        'flat.gpx',
        ROUTE.map(([lon, lat]) => [lon, lat]),
      ),
    );
    await page.locator('.field-error').waitFor();
    expect(await button('Check this flight').isDisabled()).toBe(true);
    await button('Cancel').click();

    const members = { ...unzipSync(sealed.bytes), 'annex.html': Buffer.from('Anything goes') };
    await user.dropAll({ name: 'altered.zip', bytes: zipSync(members) }, ON_ROUTE);
    expect(await page.getByRole('alert').innerText()).toMatch(/altered after it was sealed.*annex\.html/s);
    expect(await page.locator('.go').count()).toBe(0);

    await button('Close the sealed file').click();
    await user.dropAll(ON_ROUTE);
    await button('Add to the study').waitFor();
    await user.dropAll(sealed);
    expect(await answerOn(page)).toBe('GO');
    expect(await page.locator('.mission .notes').innerText()).toMatch(/08:00–18:00 UTC/);
    await button('Open as a new study').click();
    await button('Studies: Survey').waitFor();
  });
});
