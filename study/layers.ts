import type { ResultFeature } from './results/result.ts';

export interface LayerStyle {
  title: string;
  colour: string;
  /** 0 for a layer that is drawn as a line. */
  fillOpacity: number;
  lineWidth: number;
  dashed?: boolean;
}

// The colours are those of Okabe and Ito, which colour-blind readers can tell apart.
const BLUE = '#0072b2';
const SKY = '#56b4e9';
const GREEN = '#009e73';
const ORANGE = '#e69f00';
const RED = '#d55e00';
const PURPLE = '#cc79a7';
const INK = '#222222';

/** How each `layer` of a result looks: on the map, in the exports and in the report. Later ones are drawn on top. */
export const LAYERS: Record<string, LayerStyle> = {
  rlos: { title: 'Radio line of sight', colour: BLUE, fillOpacity: 0.1, lineWidth: 1.2 },
  link: { title: 'Link closes', colour: GREEN, fillOpacity: 0.08, lineWidth: 1.2, dashed: true },
  free: { title: 'No coordination needed', colour: GREEN, fillOpacity: 0.35, lineWidth: 1 },
  zone: { title: 'Coordination zone', colour: RED, fillOpacity: 0.25, lineWidth: 0.6 },
  contour: { title: 'I/N contour', colour: ORANGE, fillOpacity: 0.12, lineWidth: 0.6 },
  auxiliary: { title: 'Auxiliary contour', colour: PURPLE, fillOpacity: 0, lineWidth: 0.8 },
  outline: { title: 'Outline', colour: '#8c2d04', fillOpacity: 0, lineWidth: 2 },
  horizon: { title: 'Terrain horizon', colour: INK, fillOpacity: 0, lineWidth: 1, dashed: true },
  trigger: { title: 'Trigger line', colour: PURPLE, fillOpacity: 0, lineWidth: 2.5 },
  conflict: { title: 'Conflict with another link', colour: PURPLE, fillOpacity: 0, lineWidth: 10 },
  breach: { title: 'Breach of RR Article 21', colour: '#4a1486', fillOpacity: 0, lineWidth: 8, dashed: true },
  highest: { title: 'Highest level on or beyond it', colour: PURPLE, fillOpacity: 1, lineWidth: 1 },
  flight: { title: 'Flight', colour: GREEN, fillOpacity: 0, lineWidth: 4 },
  handover: { title: 'Handover', colour: SKY, fillOpacity: 1, lineWidth: 1 },
  victim: { title: 'Receiver', colour: GREEN, fillOpacity: 1, lineWidth: 1 },
  miss: { title: 'Nearest miss', colour: ORANGE, fillOpacity: 1, lineWidth: 1 },
  site: { title: 'Site', colour: BLUE, fillOpacity: 1, lineWidth: 1 },
};

/** How a study's own entries look in the exports and the report. */
export const STUDY_LAYERS = {
  station: { title: 'Station', colour: INK, fillOpacity: 1, lineWidth: 1 },
  area: { title: 'Area', colour: BLUE, fillOpacity: 0.3, lineWidth: 2 },
  track: { title: 'Track', colour: BLUE, fillOpacity: 0, lineWidth: 3 },
} satisfies Record<string, LayerStyle>;

const UNLISTED: Omit<LayerStyle, 'title'> = { colour: INK, fillOpacity: 0.2, lineWidth: 1.5 };
const OUTAGES: Record<string, [title: string, colour: string]> = {
  terrain: ['Blocked by terrain', RED],
  horizon: ['Beyond the horizon', INK],
  budget: ['Too weak', ORANGE],
};
const ALTITUDE_RAMP = ['#08306b', BLUE, SKY];
const RELIEF_RAMP = [ORANGE, PURPLE, '#807dba', '#4a1486'];
const LEVEL_RAMP = ['#f0c442', ORANGE, RED, '#8c2d04', '#4a1486'];

/** The style of one feature, whose title and colour also tell it from its `siblings` in the same result. */
export function styleOf(feature: ResultFeature, siblings: readonly ResultFeature[]): LayerStyle {
  const { layer, altitudeM, inrDb, criterionDb, reliefDb, state } = feature.properties;
  const style = LAYERS[layer] ?? { ...UNLISTED, title: layer };
  const shade = (ramp: string[], property: string): string => {
    const value = Number(feature.properties[property]);
    const levels = siblings.filter((other) => other.properties.layer === layer);
    const rank = levels.filter((other) => Number(other.properties[property]) < value).length;
    return ramp[Math.round((rank * (ramp.length - 1)) / Math.max(1, levels.length - 1))];
  };
  switch (layer) {
    case 'rlos':
      return { ...style, title: `${style.title} at ${altitudeM} m`, colour: shade(ALTITUDE_RAMP, 'altitudeM') };
    case 'link':
      return { ...style, title: `${style.title} at ${altitudeM} m` };
    case 'contour':
      return { ...style, title: `I/N above ${inrDb} dB`, colour: shade(LEVEL_RAMP, 'inrDb') };
    case 'auxiliary':
      return { ...style, title: `${reliefDb} dB over the criterion`, colour: shade(RELIEF_RAMP, 'reliefDb') };
    case 'victim':
      return typeof inrDb === 'number' && inrDb > Number(criterionDb)
        ? { ...style, title: 'Receiver over its criterion', colour: RED }
        : { ...style, title: 'Receiver within its criterion' };
    case 'flight': {
      const [title, colour] = OUTAGES[String(state)] ?? ['Link holds', GREEN];
      return { ...style, title, colour };
    }
    default:
      return style;
  }
}
