import { createServer } from 'node:http';
import { writeArrayBuffer } from 'geotiff';
import { cellName, cornerInName } from '../../terrain/cell.ts';

// The machine's own proxy could not reach a server on loopback. Commands that a test starts inherit this.
for (const name of Object.keys(process.env)) if (/^(https?|no)_proxy$/i.test(name)) delete process.env[name];

/** A float32 GeoTIFF on WGS 84 whose first pixel's centre is at `north`, `west`. `keys` may name another system. */
export function geoTiffBytes({ north, west, rows, columns, latStep, lonStep = latStep }, heightM, keys = {}) {
  const values = new Float32Array(rows * columns).map((_, i) =>
    heightM(north - Math.floor(i / columns) * latStep, west + (i % columns) * lonStep),
  );
  const tags = {
    width: columns,
    height: rows,
    BitsPerSample: [32],
    SampleFormat: [3],
    ModelPixelScale: [lonStep, latStep, 0],
    ModelTiepoint: [0, 0, 0, west, north, 0],
    GTModelTypeGeoKey: 2,
    GTRasterTypeGeoKey: 2,
    GeographicTypeGeoKey: 4326,
    ...keys,
  };
  return Buffer.from(writeArrayBuffer(values, tags));
}

/** A small tile in the layout of Copernicus: no south row and no east column. */
export function copernicusBytes({ south, west }, heightM, { rows = 120, columns = rows } = {}) {
  return geoTiffBytes({ north: south + 1, west, rows, columns, latStep: 1 / rows, lonStep: 1 / columns }, heightM);
}

/**
 * A tile server on loopback. `answer({name, dataset, corner, attempt, path}, response)` returns a tile's bytes, a
 * status, or nothing if it deals with the response itself. `requests` lists what was asked for, as "glo-90 N49E020".
 */
export async function startTileServer(answer) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const corner = cornerInName(request.url);
    const name = cellName(corner);
    const dataset = request.url.includes('_COG_10_') ? 'glo-30' : 'glo-90';
    requests.push(`${dataset} ${name}`);
    const attempt = requests.filter((each) => each === requests.at(-1)).length;
    const reply = await answer({ name, dataset, corner, attempt, path: request.url }, response);
    if (typeof reply === 'number') response.writeHead(reply).end();
    else if (Buffer.isBuffer(reply)) response.end(reply);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => {
    server.closeAllConnections();
    return new Promise((resolve) => server.close(resolve));
  };
  return { url: `http://127.0.0.1:${server.address().port}`, requests, close };
}
