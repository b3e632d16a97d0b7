// What the HTML is read into, and the document is written from. Lengths are in millimetres.

/** A4, with the margins of the printed HTML, so that a map fits at its scale. */
export const PAGE = { widthMm: 210, heightMm: 297, sideMm: 18, endMm: 16 };
export const TEXT_WIDTH_MM = PAGE.widthMm - 2 * PAGE.sideMm;

export type ParagraphStyle =
  | `Heading${1 | 2 | 3}`
  | 'BodyText'
  | 'Verdict'
  | 'Caution'
  | 'SmallText'
  | 'ListBullet'
  | 'ListNumber'
  | 'FieldLabel'
  | 'FieldValue'
  | 'TableText'
  | 'DenseTableText'
  | 'Figure'
  | 'Caption'
  | 'Legend'
  | 'Signature'
  | 'Spacer'
  | 'Footer';

export interface Look {
  lang: string;
  style?: 'Small' | 'Code';
  bold?: boolean;
  italics?: boolean;
  /** Six hexadecimal digits. */
  colour?: string;
}

export interface Picture {
  svg: string;
  description: string;
  widthMm: number;
  heightMm: number;
}

/** A text of only `\n` is a new line, and one of only `\t` a tab. */
export type Run = (Look & { text: string }) | Picture;

export interface Paragraph {
  style: ParagraphStyle;
  runs: Run[];
  /** The numbered list that it is an item of. */
  list?: number;
  right?: boolean;
  /** Where its tab leads, and where its later lines begin. */
  hangingMm?: number;
  keepNext?: boolean;
  newPage?: boolean;
}

export interface Cell {
  blocks: Block[];
  span: number;
  /** It begins a group of columns. */
  ruled?: boolean;
}

export interface Row {
  cells: Cell[];
  header?: boolean;
}

export interface Table {
  /** `pair` and `columns` only set things side by side, and have no rules. */
  kind: 'pair' | 'columns' | 'fields' | 'data';
  widthsMm: number[];
  rows: Row[];
  newPage?: boolean;
}

export type Block = Paragraph | Table;

/** From the text of a cell to each of its sides. */
export const PADDING_MM: Record<Table['kind'], number> = { pair: 3, columns: 3, fields: 1.4, data: 1 };
