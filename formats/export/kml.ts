import type { Geometry, Position } from 'geojson';
import type { LayerStyle } from '../../study/layers.ts';
import { asText, type Drawing, grouped, type Shape } from './drawing.ts';
import { type Content, type Markup, markup } from './markup.ts';

export function toKml({ title, notes, shapes }: Drawing): string {
  const styles = grouped(shapes, ({ style }) => styleId(style)).map(([, [{ style }]]) => styleElement(style));
  const folders = grouped(shapes, ({ properties }) => properties.layer).map(
    ([layer, members]) => markup`<Folder><name>${layer}</name>\n${members.map(placemark)}</Folder>\n`,
  );
  // Viewers read a description as HTML, so its text is escaped twice.
  const description = markup`${notes.map((note) => markup`<p>${note}</p>`)}`.text;
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<kml xmlns="http://www.opengis.net/kml/2.2"><Document>
<name>${title}</name>
<description>${description}</description>
${styles}${folders}</Document></kml>
`.text;
}

function styleId({ colour, fillOpacity, lineWidth }: LayerStyle): string {
  return `s${colour.slice(1)}-${fillOpacity}-${lineWidth}`;
}

function styleElement(style: LayerStyle): Markup {
  const [, red, green, blue] = /^#(..)(..)(..)$/.exec(style.colour) ?? [];
  const paint = (opacity: number): Markup =>
    markup`<color>${Math.round(255 * opacity)
      .toString(16)
      .padStart(2, '0')}${blue}${green}${red}</color>`;
  const line = markup`<LineStyle>${paint(1)}<width>${Math.max(1, style.lineWidth)}</width></LineStyle>`;
  return markup`<Style id="${styleId(style)}"><IconStyle>${paint(1)}</IconStyle>${line}<PolyStyle>${paint(style.fillOpacity)}</PolyStyle></Style>\n`;
}

function placemark({ geometry, properties, style, title }: Shape): Markup {
  const data = Object.entries(properties)
    .filter(([, value]) => asText(value) !== '')
    .map(([name, value]) => markup`<Data name="${name}"><value>${asText(value)}</value></Data>`);
  const name = asText(properties.name ?? properties.id ?? title);
  const mode = properties.above === 'ground' ? 'relativeToGround' : 'absolute';
  const flies = properties.layer !== 'area' && properties.layer !== 'deployment';
  return markup`<Placemark><name>${name}</name><styleUrl>#${styleId(style)}</styleUrl><ExtendedData>${data}</ExtendedData>${element(geometry, flies ? mode : undefined)}</Placemark>\n`;
}

function element(geometry: Geometry, altitudeMode: string | undefined): Content {
  const coordinates = (positions: Position[]): Markup => markup`<coordinates>${positions.join(' ')}</coordinates>`;
  const aloft = (position: Position): Content =>
    position.length > 2 && altitudeMode && markup`<altitudeMode>${altitudeMode}</altitudeMode>`;
  const point = (position: Position): Markup => markup`<Point>${aloft(position)}${coordinates([position])}</Point>`;
  const line = (positions: Position[]): Markup =>
    markup`<LineString><tessellate>1</tessellate>${aloft(positions[0])}${coordinates(positions)}</LineString>`;
  const polygon = (rings: Position[][]): Markup =>
    markup`<Polygon>${rings.map((ring, i) => {
      const side = i === 0 ? 'outerBoundaryIs' : 'innerBoundaryIs';
      return markup`<${side}><LinearRing>${coordinates(ring)}</LinearRing></${side}>`;
    })}</Polygon>`;
  const several = (members: Content[]): Markup => markup`<MultiGeometry>${members}</MultiGeometry>`;
  switch (geometry.type) {
    case 'Point':
      return point(geometry.coordinates);
    case 'LineString':
      return line(geometry.coordinates);
    case 'Polygon':
      return polygon(geometry.coordinates);
    case 'MultiPoint':
      return several(geometry.coordinates.map(point));
    case 'MultiLineString':
      return several(geometry.coordinates.map(line));
    case 'MultiPolygon':
      return several(geometry.coordinates.map(polygon));
    case 'GeometryCollection':
      return several(geometry.geometries.map((member) => element(member, altitudeMode)));
  }
}
