/** The notices of fixed stations (T11) that administrations send to the ITU and to each other. */
import { type Note, note } from '../../../../messages/notes.ts';
import { say } from '../../../../messages/values.ts';
import { linesOf } from '../../../../study/text/lines.ts';
import { quote } from '../../../../study/text/spelling.ts';
import { IMPORT_LIMITS } from '../../limits.ts';
import type { Reading } from '../../reading.ts';
import type { Format } from '../../source.ts';
import type { Row } from '../../table/table.ts';
import { ITU_NOTICES } from './layouts.ts';
import { readLayout } from './stations.ts';

interface Section {
  name: string;
  line: number;
  keys: Map<string, string>;
  sections: Section[];
}

type Keys = Record<string, string | undefined>;

const OF_NOTICE = ['t_adm_ref_id', 't_freq_assgn', 't_bdwdth_cde', 't_stn_cls'];
const OF_SITE = ['t_site_name', 't_lat', 't_long'];
const OF_ANTENNA = ['t_hgt_agl', 't_gain_max', 't_gain_type', 't_bmwdth', 't_azm_max_e', 't_elev'];
const OF_TRANSMITTER = ['t_pwr_ant', 't_pwr_dbw', 't_pwr_eiv'];
const HEADERS = [...OF_NOTICE, ...OF_SITE, ...OF_ANTENNA, ...OF_TRANSMITTER, 't_polar', 'section', 'row', 'far row'];
const DEEPEST = 8;

const WITHDRAWN = (count: number): Note => note('info', 'register.withdrawn', { count });
const AREAS = (count: number): Note => note('caution', 'register.receiving-areas', { count });
const BORROWED = (count: number): Note => note('info', 'register.borrowed-antenna', { count });

export const ituNotices: Format = {
  name: ITU_NOTICES.name,
  recognises: ({ head }) => /^\s*<(HEAD|NOTICE)>\s+t_\w+ *=/im.test(head),
  read({ text }, reading) {
    if ((reading.options.as ?? 'stations') !== 'stations') throw reading.refusal(say('format.fcc-only-stations'));
    const sections = sectionsOf(text, reading);
    const [[head], notices, tails] = ['HEAD', 'NOTICE', 'TAIL'].map((name) => within(sections, name));
    const stated = tails.reduce((sum, { keys }) => sum + Number(keys.get('t_num_notices')), 0);
    if (head && tails.length === 0) throw reading.refusal(say('register.no-tail'));
    if (head && stated !== notices.length && stated >= 0)
      reading.note('caution', 'register.notice-count', { stated, count: notices.length });
    // The ITU's symbols in `t_adm` and `t_ctry`, such as D and SUI, are not ISO's codes, so the borders tell the country.
    reading.result.origin = { date: head?.keys.get('t_d_sent') };
    const rows = rowsOf(notices, reading);
    return readLayout(ITU_NOTICES, { headers: HEADERS, rows: () => rows, fixed: {} }, reading);
  },
};

function within(sections: Section[], name: string): Section[] {
  return sections.filter((section) => section.name === name);
}

function sectionsOf(text: string, reading: Reading): Section[] {
  const open: Section[] = [{ name: '', line: 0, keys: new Map(), sections: [] }];
  let count = 0;
  for (const { text: content, line } of linesOf(text)) {
    const inner = open[open.length - 1];
    const [, closes, tag] = /^<\s*(\/?)\s*(\w+)\s*>$/.exec(content) ?? [];
    const name = tag?.toUpperCase();
    if (name === undefined) {
      const at = content.indexOf('=');
      if (at > 0) inner.keys.set(content.slice(0, at).trim().toLowerCase(), content.slice(at + 1).trim());
      else if (open.length > 1 && !/^[#;]/.test(content))
        throw reading.refusal(say('register.not-a-key', { text: quote(content) }), line);
    } else if (closes ? name !== inner.name : open.length > DEEPEST || open.some((one) => one.name === name)) {
      throw reading.refusal(say('register.stray-tag', { tag: content }), line);
    } else if (closes) open.pop();
    else {
      reading.limit(++count, IMPORT_LIMITS.records, 'rows');
      open.push({ name, line, keys: new Map(), sections: [] });
      inner.sections.push(open[open.length - 1]);
    }
  }
  if (open.length > 1) throw reading.refusal(say('register.open-section', { tag: `<${open[1].name}>` }), open[1].line);
  return open[0].sections;
}

/** `+0201742` is 20°17′42″ E. The sign counts where the degrees are 0. */
function angleText(text: string | undefined, [positive, negative]: string): string | undefined {
  const [, sign, degrees, minutes, seconds] = /^([+-]?)(\d{1,3})(\d\d)(\d\d(?:\.\d+)?)$/.exec(text ?? '') ?? [];
  // Anything else is made sure to be refused, where its digits might pass for degrees.
  if (degrees === undefined) return text && `(${text})?`;
  return `${degrees} ${minutes} ${seconds} ${sign === '-' ? negative : positive}`;
}

function picked({ keys }: Section, names: string[]): Keys {
  return Object.fromEntries(names.map((name) => [name, keys.get(name)]));
}

function siteOf(section: Section): Keys {
  const site = picked(section, OF_SITE);
  return { ...site, t_lat: angleText(site.t_lat, 'NS'), t_long: angleText(site.t_long, 'EW') };
}

/** A row for each antenna, and one for each place at which it is received. */
function rowsOf(notices: Section[], reading: Reading): Row[] {
  const live = notices.filter(({ keys }) => !/^(SUPPRESS|WITHDRAW)/i.test(keys.get('t_action') ?? ''));
  reading.tally(WITHDRAWN, notices.length - live.length);
  const paths = live.flatMap((notice) => {
    const antennas = within(notice.sections, 'ANTENNA');
    return (antennas.length > 0 ? antennas : [notice]).map((antenna) => {
      const all = within(antenna.sections, 'RX_STATION');
      const receivers = all.filter(({ keys }) => /^POINT$/i.test(keys.get('t_geo_type') ?? 'POINT'));
      reading.tally(AREAS, all.length - receivers.length);
      return { notice, antenna, receivers };
    });
  });
  const pathKey = (...ends: Section[]): string =>
    ends.map(({ keys }) => [keys.get('t_lat'), keys.get('t_long')]).join();
  const antennaOn = new Map(
    paths.flatMap(({ notice, antenna, receivers }) => receivers.map((one) => [pathKey(notice, one), antenna])),
  );

  const rowOf = (line: number, keys: Keys): Row => ({ line, cells: HEADERS.map((name) => keys[name] ?? '') });
  return paths.flatMap(({ notice, antenna, receivers }) => {
    const channel = { ...picked(notice, OF_NOTICE), ...picked(antenna, ['t_polar']) };
    const own = { ...siteOf(notice), ...picked(antenna, [...OF_ANTENNA, ...OF_TRANSMITTER]) };
    const heard = receivers.map((receiver) => {
      // A notice says nothing of a receiver's antenna, but the notice of the way back does.
      const back = antennaOn.get(pathKey(receiver, notice));
      reading.tally(BORROWED, back ? 1 : 0);
      const ids = { section: 'RX_STATION', row: `${receiver.line}`, 'far row': `${antenna.line}` };
      return rowOf(receiver.line, { ...channel, ...siteOf(receiver), ...(back && picked(back, OF_ANTENNA)), ...ids });
    });
    return [rowOf(notice.line, { ...channel, ...own, section: 'ANTENNA', row: `${antenna.line}` }), ...heard];
  });
}
