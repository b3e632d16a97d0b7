import { Document, Footer, Packer, PageNumber, Paragraph, TextRun } from 'docx';
import { strFromU8, strToU8, unzipSync } from 'fflate';
import { DomUtils } from 'htmlparser2';
import { zip } from '../export/zip.ts';
import { blocksOf } from './blocks.ts';
import { find, has, parse } from './html.ts';
import { PAGE, TEXT_WIDTH_MM } from './model.ts';
import { rasteriserFor } from './raster.ts';
import { NUMBERING, stylesFor, twips } from './styles.ts';
import { proofingLanguage, Writer } from './writer.ts';

const PROPERTIES = 'docProps/core.xml';

/** A page that the report's `Pen` wrote, as a Word document. The same page gives the same bytes. */
export async function toDocx(html: string): Promise<Uint8Array> {
  const nodes = parse(html);
  const textIn = (name: string): string => DomUtils.textContent(find(nodes, name) ?? []);
  const lang = find(nodes, 'html')?.attribs.lang ?? 'en';
  const main = find(nodes, 'main');
  const blocks = blocksOf(nodes, { look: { lang }, style: 'BodyText', widthMm: TEXT_WIDTH_MM });
  const writer = new Writer(await rasteriserFor(textIn('style')));
  const [side, end] = [twips(PAGE.sideMm), twips(PAGE.endMm)];
  const page = {
    size: { width: twips(PAGE.widthMm), height: twips(PAGE.heightMm) },
    margin: { left: side, right: side, top: end, bottom: end, header: twips(8), footer: twips(8) },
  };
  const document = new Document({
    title: textIn('title'),
    creator: 'rlos',
    lastModifiedBy: 'rlos',
    styles: stylesFor(proofingLanguage(lang), main !== undefined && has(main, 'bilingual')),
    numbering: NUMBERING,
    sections: [{ properties: { page }, footers: { default: pageNumbers() }, children: writer.blocks(blocks) }],
  });
  return undated(await Packer.toBuffer(document));
}

function pageNumbers(): Footer {
  const children = [PageNumber.CURRENT, ' / ', PageNumber.TOTAL_PAGES].map((part) => new TextRun({ children: [part] }));
  return new Footer({ children: [new Paragraph({ style: 'Footer', children })] });
}

/** The library writes the time of day in the document's properties, and on each member of its zip. */
function undated(file: Uint8Array): Promise<Uint8Array> {
  const members = unzipSync(file, { filter: ({ name }) => !name.endsWith('/') });
  const properties = strFromU8(members[PROPERTIES]).replace(/<(dcterms:(?:created|modified))\b.*?<\/\1>/g, '');
  return zip({ ...members, [PROPERTIES]: strToU8(properties) });
}
