// The look of formats/report/style.ts as Word's styles, so that an editor can change it in one place.
import type { IBorderOptions, INumberingOptions, IParagraphStyleOptions, IStylesOptions } from 'docx';
import { GREY } from './html.ts';
import type { ParagraphStyle } from './model.ts';

export const INK = '1A1A1A';

export const SIZES_PT: Record<ParagraphStyle, number> = {
  Heading1: 15,
  Heading2: 12,
  Heading3: 9.5,
  BodyText: 9.5,
  Verdict: 9.5,
  Caution: 9.5,
  SmallText: 8,
  ListBullet: 9.5,
  ListNumber: 9.5,
  FieldLabel: 9.5,
  FieldValue: 9.5,
  TableText: 7.5,
  DenseTableText: 6,
  Figure: 9.5,
  Caption: 8,
  Legend: 8,
  Signature: 9.5,
  Spacer: 3,
  Footer: 8,
};

export function twips(mm: number): number {
  return Math.round((mm * 1440) / 25.4);
}

export function rule(widthPt: number, color: string, space = 0): IBorderOptions {
  return { style: 'single', size: Math.round(8 * widthPt), color, space };
}

type Style = Pick<IParagraphStyleOptions, 'run' | 'paragraph'>;

function spaced(beforePt: number, afterPt: number, run?: Style['run'], paragraph?: Style['paragraph']): Style {
  return { run, paragraph: { spacing: { before: 20 * beforePt, after: 20 * afterPt }, ...paragraph } };
}

const [BOLD, FAINT] = [{ bold: true }, { color: GREY }];
const HEADING = { keepNext: true, keepLines: true };
const BOX = rule(1.5, 'D55E00', 4);

const STYLES: Record<ParagraphStyle, Style> = {
  Heading1: spaced(0, 2, BOLD, { ...HEADING, outlineLevel: 0 }),
  Heading2: spaced(16, 5, BOLD, { ...HEADING, outlineLevel: 1, border: { bottom: rule(1, INK, 2) } }),
  Heading3: spaced(10, 3, BOLD, { ...HEADING, outlineLevel: 2 }),
  BodyText: spaced(4, 4),
  Verdict: spaced(4, 4, BOLD),
  Caution: spaced(6, 6, BOLD, {
    keepLines: true,
    indent: { left: 120, right: 120 },
    border: { top: BOX, left: BOX, bottom: BOX, right: BOX },
  }),
  SmallText: spaced(4, 4, FAINT),
  ListBullet: spaced(2, 2),
  ListNumber: spaced(2, 2),
  FieldLabel: spaced(2, 2, FAINT),
  FieldValue: spaced(2, 2),
  TableText: spaced(1.5, 1.5),
  DenseTableText: spaced(1.5, 1.5),
  Figure: spaced(8, 4, {}, { alignment: 'center' }),
  Caption: spaced(2, 4, FAINT),
  Legend: spaced(1, 1, FAINT),
  Signature: spaced(62, 4, {}, { keepLines: true, border: { top: rule(0.6, INK, 2) } }),
  Spacer: spaced(0, 0),
  Footer: spaced(0, 0, {}, { alignment: 'right' }),
};

export function stylesFor(language: string, bilingual: boolean): IStylesOptions {
  const sizes = { ...SIZES_PT, ...(bilingual ? { FieldLabel: 8.5, FieldValue: 8.5 } : { Heading1: 18 }) };
  const styleOf = (id: ParagraphStyle): Style => ({ ...STYLES[id], run: { ...STYLES[id].run, size: 2 * sizes[id] } });
  const others = (Object.keys(STYLES) as ParagraphStyle[]).filter((id) => !id.startsWith('Heading'));
  return {
    default: {
      document: { run: { font: 'Arial', size: 2 * sizes.BodyText, language: { value: language } } },
      heading1: styleOf('Heading1'),
      heading2: styleOf('Heading2'),
      heading3: styleOf('Heading3'),
    },
    paragraphStyles: [
      { id: 'Normal', name: 'Normal', quickFormat: true },
      // Word knows its own styles, such as "List Bullet", by these names, and shows them in the reader's language.
      ...others.map((id) => ({
        id,
        name: id.replace(/\B[A-Z]/g, ' $&'),
        basedOn: 'Normal',
        quickFormat: true,
        ...styleOf(id),
      })),
    ],
    characterStyles: [
      { id: 'Small', name: 'Small', run: { size: 16, color: GREY } },
      { id: 'Code', name: 'Code', run: { size: 16, font: 'Courier New', noProof: true } },
    ],
  };
}

const ITEM = { paragraph: { indent: { left: 280, hanging: 280 } } };

export const NUMBERING: INumberingOptions = {
  config: [
    { reference: 'ListBullet', levels: [{ level: 0, format: 'bullet', text: '•', style: ITEM }] },
    { reference: 'ListNumber', levels: [{ level: 0, format: 'decimal', text: '%1.', style: ITEM }] },
  ],
};
