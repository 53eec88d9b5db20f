import { createRequire } from 'node:module';
import { buffer } from 'node:stream/consumers';

export interface Paper {
  readonly title: string;
  readonly language: string;
  readonly sender: readonly string[];
  readonly recipient: readonly string[];
  /** Each is a block of rows, with words on the left and a figure on the right. */
  readonly blocks: readonly { readonly heading: string; readonly rows: readonly (readonly [string, string])[] }[];
  readonly picture: string | undefined;
}

const [margin, labelWidth, figureWidth, pictureSize] = [56, 280, 203, 120];

/** The fonts that PDF readers bring lack letters such as ğ and ş, so one is embedded. */
export async function drawPdf({ title, language, sender, recipient, blocks, picture }: Paper): Promise<Buffer> {
  const { default: Document } = await import('pdfkit');
  const require = createRequire(import.meta.url);
  const [regular, bold] = [
    require.resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf'),
    require.resolve('dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf'),
  ];
  const pdf = new Document({ size: 'A4', margin, font: regular, lang: language, info: { Title: title } });
  const makeRoom = (height: number): unknown => pdf.y + height > pdf.page.height - margin && pdf.addPage();

  pdf.fontSize(10).text(sender.join('\n'), { align: 'right' }).moveDown(2).text(recipient.join('\n')).moveDown(2);
  pdf.font(bold).fontSize(18).text(title).fontSize(10);
  for (const { heading, rows } of blocks.filter((block) => block.rows.length > 0)) {
    makeRoom(60);
    pdf.moveDown().font(bold).text(heading, margin).font(regular);
    pdf
      .moveTo(margin, pdf.y + 2)
      .lineTo(pdf.page.width - margin, pdf.y + 2)
      .lineWidth(0.5)
      .stroke()
      .moveDown(0.6);
    for (const [label, figure] of rows) {
      const height = Math.max(
        pdf.heightOfString(label, { width: labelWidth }),
        pdf.heightOfString(figure, { width: figureWidth }),
      );
      makeRoom(height);
      const { y } = pdf;
      pdf
        .text(label, margin, y, { width: labelWidth })
        .text(figure, margin + labelWidth, y, { width: figureWidth, align: 'right' });
      pdf.y = y + height + 3;
    }
  }
  if (picture) {
    makeRoom(pictureSize);
    pdf.image(picture, pdf.page.width - margin - pictureSize, pdf.y, { width: pictureSize });
  }
  pdf.end();
  return buffer(pdf);
}
