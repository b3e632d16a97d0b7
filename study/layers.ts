import { country, db, entry, quantity, say, type Value } from '../messages/values.ts';
import type { ResultFeature } from './results/result.ts';

export interface LayerStyle {
  title: Value;
  colour: string;
  /** 0 for a layer that is drawn as a line. */
  fillOpacity: number;
  lineWidth: number;
  dashed?: boolean;
  /** Of its points, as a share of the usual size. */
  pointScale?: number;
}

// The colours are those of Okabe and Ito, which colour-blind readers can tell apart.
const BLUE = '#0072b2';
const SKY = '#56b4e9';
const GREEN = '#009e73';
const ORANGE = '#e69f00';
export const RED = '#d55e00';
const PURPLE = '#cc79a7';
const GREY = '#777777';
const INK = '#222222';

/** How each `layer` of a result looks: on the map, in the exports and in the report. Later ones are drawn on top. */
export const LAYERS: Record<string, LayerStyle> = {
  rlos: { title: say('layer.rlos'), colour: BLUE, fillOpacity: 0.1, lineWidth: 1.2 },
  link: { title: say('layer.link'), colour: GREEN, fillOpacity: 0.08, lineWidth: 1.2, dashed: true },
  free: { title: say('layer.free'), colour: GREEN, fillOpacity: 0.35, lineWidth: 1 },
  zone: { title: say('kind.zone'), colour: RED, fillOpacity: 0.25, lineWidth: 0.6 },
  contour: { title: say('layer.contour'), colour: ORANGE, fillOpacity: 0.12, lineWidth: 0.6 },
  auxiliary: { title: say('layer.auxiliary'), colour: PURPLE, fillOpacity: 0, lineWidth: 0.8 },
  outline: { title: say('layer.outline'), colour: '#8c2d04', fillOpacity: 0, lineWidth: 2 },
  'national-outline': {
    title: say('layer.national-outline'),
    colour: '#4d1a61',
    fillOpacity: 0,
    lineWidth: 1.5,
    dashed: true,
  },
  horizon: { title: say('layer.horizon'), colour: INK, fillOpacity: 0, lineWidth: 1, dashed: true },
  'measurement-area': {
    title: say('layer.measurement-area'),
    colour: PURPLE,
    fillOpacity: 0.06,
    lineWidth: 1.5,
    dashed: true,
  },
  draw: { title: say('layer.draw'), colour: '#55606d', fillOpacity: 1, lineWidth: 0, pointScale: 0.25 },
  trigger: { title: say('layer.trigger'), colour: PURPLE, fillOpacity: 0, lineWidth: 2.5 },
  conflict: { title: say('layer.conflict'), colour: PURPLE, fillOpacity: 0, lineWidth: 10 },
  breach: { title: say('layer.breach'), colour: '#4a1486', fillOpacity: 0, lineWidth: 8, dashed: true },
  'left-out': { title: say('layer.left-out'), colour: RED, fillOpacity: 0.45, lineWidth: 3 },
  avoid: { title: say('layer.avoid'), colour: RED, fillOpacity: 0, lineWidth: 10 },
  highest: { title: say('layer.highest'), colour: PURPLE, fillOpacity: 1, lineWidth: 1 },
  flight: { title: say('layer.flight'), colour: GREEN, fillOpacity: 0, lineWidth: 4 },
  channel: { title: say('layer.channel'), colour: GREEN, fillOpacity: 0, lineWidth: 2.5 },
  handover: { title: say('layer.handover'), colour: SKY, fillOpacity: 1, lineWidth: 1 },
  victim: { title: say('layer.victim'), colour: GREEN, fillOpacity: 1, lineWidth: 1 },
  miss: { title: say('layer.miss'), colour: ORANGE, fillOpacity: 1, lineWidth: 1 },
  site: { title: say('layer.site'), colour: BLUE, fillOpacity: 1, lineWidth: 1 },
};

/** How a study's own entries look in the exports and the report. */
export const STUDY_LAYERS = {
  station: { title: say('layer.station'), colour: INK, fillOpacity: 1, lineWidth: 1 },
  area: { title: say('layer.area'), colour: BLUE, fillOpacity: 0.3, lineWidth: 2 },
  track: { title: say('layer.track'), colour: BLUE, fillOpacity: 0, lineWidth: 3 },
  deployment: { title: say('export.deployment'), colour: PURPLE, fillOpacity: 0.2, lineWidth: 2 },
} satisfies Record<string, LayerStyle>;

const UNLISTED: Omit<LayerStyle, 'title'> = { colour: INK, fillOpacity: 0.2, lineWidth: 1.5 };
/** The states of a link along a flight. */
export const LINK_STATES = {
  linked: { ...LAYERS.flight, title: say('layer.linked') },
  relayed: { ...LAYERS.flight, title: say('layer.relayed'), colour: BLUE, dashed: true },
  terrain: { ...LAYERS.flight, title: say('layer.terrain'), colour: RED },
  horizon: { ...LAYERS.flight, title: say('layer.beyond-horizon'), colour: INK },
  budget: { ...LAYERS.flight, title: say('layer.budget'), colour: ORANGE },
  silent: { ...LAYERS.flight, title: say('layer.silent'), colour: GREY, dashed: true },
} satisfies Record<string, LayerStyle>;
/** What a channel plan does with a link. */
const CHANNEL_STATES: Record<string, LayerStyle> = {
  changed: { ...LAYERS.channel, title: say('layer.channel-changed'), colour: ORANGE },
  clash: { ...LAYERS.channel, title: say('layer.channel-clash'), colour: RED },
  open: { ...LAYERS.channel, title: say('layer.channel-open'), colour: INK, dashed: true },
};
/** For a map with several zones: the colour of each, and the darker one of its outline. None is a coverage's blue. */
export const ZONE_COLOURS: [zone: string, outline: string][] = [
  [RED, LAYERS.outline.colour],
  ['#7b3294', '#4d1a61'],
  ['#008b8b', '#005454'],
  ['#a6850a', '#6b5500'],
  ['#d4267d', '#8a1350'],
  ['#555555', INK],
];
const ALTITUDE_RAMP = ['#08306b', BLUE, SKY];
const RELIEF_RAMP = [ORANGE, PURPLE, '#807dba', '#4a1486'];
const LEVEL_RAMP = ['#f0c442', ORANGE, RED, '#8c2d04', '#4a1486'];

/** The style of one feature, whose title and colour also tell it from its `siblings` in the same result. */
export function styleOf(feature: ResultFeature, siblings: readonly ResultFeature[]): LayerStyle {
  const { layer, altitudeM, inrDb, criterionDb, reliefDb, state, above, source, administration, verdict } =
    feature.properties;
  const style = LAYERS[layer] ?? { ...UNLISTED, title: layer };
  const shade = (ramp: string[], property: string): string => {
    const value = Number(feature.properties[property]);
    const levels = siblings.filter((other) => other.properties.layer === layer);
    const rank = levels.filter((other) => Number(other.properties[property]) < value).length;
    return ramp[Math.round((rank * (ramp.length - 1)) / Math.max(1, levels.length - 1))];
  };
  const altitude = quantity(Number(altitudeM), above === 'ground' ? 'm' : 'altitude');
  switch (layer) {
    case 'rlos':
      return { ...style, title: say('layer.rlos-at', { altitude }), colour: shade(ALTITUDE_RAMP, 'altitudeM') };
    case 'link':
      return { ...style, title: say('layer.link-at', { altitude }) };
    case 'contour':
      return {
        ...style,
        title: say('layer.contour-at', { level: db(Number(inrDb)) }),
        colour: shade(LEVEL_RAMP, 'inrDb'),
      };
    case 'auxiliary':
      return {
        ...style,
        title: say('layer.auxiliary-at', { relief: db(Number(reliefDb)) }),
        colour: shade(RELIEF_RAMP, 'reliefDb'),
      };
    case 'zone':
      return typeof source === 'string' ? zoneStyle(feature, siblings) : style;
    case 'national-outline':
      return { ...style, title: say('layer.outline-in', { country: country(String(administration)) }) };
    case 'victim':
      // Only statistics have a mean. An assessment's `may fail` is over its criterion by the bound that it took.
      if (verdict === 'may fail' && 'meanInrDb' in feature.properties)
        return { ...style, title: say('layer.victim-unsettled'), colour: ORANGE };
      return verdict === 'fails' || (typeof inrDb === 'number' && inrDb > Number(criterionDb))
        ? { ...style, title: say('layer.victim-over'), colour: RED }
        : { ...style, title: say('layer.victim-within') };
    case 'flight':
      return Object.entries(LINK_STATES).find(([name]) => name === state)?.[1] ?? LINK_STATES.linked;
    case 'channel':
      return CHANNEL_STATES[String(state)] ?? style;
    default:
      return style;
  }
}

/** An agreement's zones have a colour for each source. They overlap, so each is faint. */
function zoneStyle({ properties: { source } }: ResultFeature, siblings: readonly ResultFeature[]): LayerStyle {
  const sources = [
    ...new Set(siblings.flatMap(({ properties }) => (properties.layer === 'zone' ? [properties.source] : []))),
  ];
  const [colour] = ZONE_COLOURS[sources.indexOf(source) % ZONE_COLOURS.length];
  return {
    ...LAYERS.zone,
    title: say('layer.zones-of', { source: entry(String(source)) }),
    colour,
    fillOpacity: 0.12,
    lineWidth: 0.3,
  };
}
