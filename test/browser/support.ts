import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from '../../scripts/chromium.ts';
import { startServer } from '../support/server.ts';

const PATIENCE_MS = 120_000;

/** In the middle of the embedded Jacksboro terrain. */
export const RIDGE = { lat: 36.6025, lon: -84.2483 };
export const BASE = { id: 'base', name: 'Base', type: 'm2114-s1-ground', ...RIDGE };

export const eventually = (read) => expect.poll(read, { timeout: PATIENCE_MS, interval: 200 });

/** What axe finds against the page's accessibility. */
export async function seriousFindings(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 160)).join(' ')}`);
}

/** Web Mercator, as a share of the world's width. */
const mercator = ({ lat, lon }) => [
  lon / 360,
  -Math.log(Math.tan(Math.PI / 4 + (lat * Math.PI) / 360)) / (2 * Math.PI),
];

/** What a user does on one tab. The map is known to look through `camera`. */
function userOf(page, rig, id, camera) {
  // A legend's title repeats the name of its analysis, from whenever the first result is drawn.
  const button = (name) =>
    page.getByRole('button', { name, exact: typeof name === 'string' }).and(page.locator(':not(.legend-title)'));
  const field = (label) => page.getByLabel(label, { exact: true });

  async function pixelOf(place) {
    const box = await page.locator('.map').boundingBox();
    const [[x, y], [x0, y0]] = [place, camera].map(mercator);
    const worldPx = 512 * 2 ** camera.zoom;
    const across = x - x0 - Math.round(x - x0);
    return [box.x + box.width / 2 + across * worldPx, box.y + box.height / 2 + (y - y0) * worldPx];
  }

  async function clickAt(place) {
    const pixel = await pixelOf(place);
    await page.mouse.move(...pixel);
    await page.mouse.click(...pixel);
  }

  return {
    page,
    id,
    button,
    field,
    pixelOf,
    clickAt,
    async type(label, text) {
      await field(label).fill(text);
      await field(label).press('Enter');
    },
    async draw(tool, places) {
      await button(tool).click();
      for (const place of places) await clickAt(place);
      await button('Finish').click();
    },
    openAnalysis: (analysis) => page.locator(`[data-analysis="${analysis}"] .row-main`).click(),
    async addAnalysis(title) {
      await button('Add an analysis').click();
      await page.locator('.menu-item', { hasText: new RegExp(`^${title}`) }).click();
    },
    /** Waits for an analysis to end, and fails with its message unless it ends well. */
    async done(analysis) {
      const ended = page.locator(`[data-analysis="${analysis}"]:is([data-state=done], [data-state=failed])`);
      expect(await ended.getAttribute('data-state'), await ended.innerText()).toBe('done');
    },
    /** The study as the server has it, once the page has nothing left to save. */
    async saved() {
      await page.locator('.save-state[data-state=saved]').waitFor();
      return (await rig.server.json('GET', `/studies/${id}`)).body.study;
    },
    async download(trigger) {
      const arriving = page.waitForEvent('download');
      await trigger.click();
      const refusal = page.locator('.notice.error').innerText();
      const file = await Promise.race([arriving, refusal.then((text) => Promise.reject(new Error(text)))]);
      return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
    },
    async exportGeoJson() {
      await button('Export').click();
      const item = page.getByRole('group', { name: 'Export a result' }).getByRole('button', { name: 'GeoJSON' });
      return JSON.parse((await this.download(item)).bytes.toString());
    },
    drop(name, text) {
      return this.dropAll({ name, bytes: Buffer.from(text) });
    },
    /** Files as `download` gives them, in one drop. */
    async dropAll(...files) {
      const dataTransfer = await page.evaluateHandle(
        (encoded) => {
          const transfer = new DataTransfer();
          for (const { name, base64 } of encoded)
            transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
          return transfer;
        },
        files.map(({ name, bytes }) => ({ name, base64: Buffer.from(bytes).toString('base64') })),
      );
      await page.dispatchEvent('.map', 'drop', { dataTransfer });
    },
  };
}

/**
 * One server and one browser for a suite. Every tab fails its test on a script error or a request to elsewhere.
 * `serverOptions` gives options for `startServer`. It is called after the suite's earlier `beforeAll` hooks.
 */
export function browserRig(serverOptions = () => ({})) {
  const rig = { server: undefined, browser: undefined, tab, open };

  beforeAll(async () => {
    rig.server = await startServer({ ...serverOptions(), page: true });
    rig.browser = await launchChromium();
  });
  afterAll(async () => {
    await rig.browser?.close();
    await rig.server?.stop();
  });

  /** With `bare`, the base map is left empty: drawing it in software is most of the cost of a test. */
  async function tab(id, camera, { bare = true, locale = 'en-GB' } = {}) {
    const stored = Object.entries(id ? { 'rlos.study': id, [`rlos.camera.${id}`]: camera } : {});
    const localStorage = stored.map(([name, value]) => ({ name, value: JSON.stringify(value) }));
    const context = await rig.browser.newContext({
      storageState: { cookies: [], origins: [{ origin: rig.server.origin, localStorage }] },
      locale,
      viewport: { width: 1280, height: 720 },
      deviceScaleFactor: 0.5,
      reducedMotion: 'reduce',
    });
    context.setDefaultTimeout(PATIENCE_MS);
    const faults = [];
    context.on('weberror', (fault) => faults.push(fault.error().stack));
    context.on('console', (line) => /Content.Security.Policy/i.test(line.text()) && faults.push(line.text()));
    context.on(
      'request',
      (request) => new URL(request.url()).origin !== rig.server.origin && faults.push(request.url()),
    );
    onTestFinished(async () => {
      await context.close();
      expect(faults, faults.join('\n')).toEqual([]);
    });
    if (bare) {
      await context.route(/\/basemap\/(land|borders|places)/, (route) =>
        route.fulfill({ json: { type: 'FeatureCollection', features: [] } }),
      );
      await context.route(/\/relief\//, (route) => route.fulfill({ status: 404 }));
    }
    const requests = [];
    context.on('request', (request) => requests.push(new URL(request.url()).pathname));
    const page = await context.newPage();
    page.on('dialog', (dialog) => dialog.accept());
    await page.goto(rig.server.url);
    await page.locator('.map[aria-busy=false]').waitFor();
    return { ...userOf(page, rig, id, camera), requests };
  }

  /** A tab on a new study. */
  async function open(parts, camera = { ...RIDGE, zoom: 10.5 }, options = {}) {
    const study = { format: 'rlos-study', version: 1, name: 'Trial', ...parts };
    const { status, body } = await rig.server.json('POST', '/studies', { study });
    expect(status, body.message).toBeLessThan(300);
    return tab(body.id, camera, options);
  }

  return rig;
}
