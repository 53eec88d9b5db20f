import { type View, view } from '../pages/view.ts';
import { type Markdown, type Piece, parseMarkdown } from './parse.ts';

const proseView = view<{ readonly pieces: readonly Piece[] }>('kernel/prose');

export interface Prose {
  readonly view: View;
  /** The same with no markup, for the text part of a mail. */
  readonly text: string;
}

function plainText(pieces: readonly Piece[]): string {
  const parts: string[] = [];
  const numbers: (number | undefined)[] = [];
  let link = '';
  for (const piece of pieces) {
    if ('text' in piece) parts.push(piece.text);
    else if ('link' in piece) link = piece.link;
    else if ('empty' in piece) parts.push(piece.empty === 'br' ? '\n' : '---\n\n');
    else if ('open' in piece) {
      if (piece.open === 'ul' || piece.open === 'ol') numbers.push(piece.start);
      if (piece.open !== 'li') continue;
      const number = numbers.pop();
      parts.push(`\n${'  '.repeat(numbers.length)}${number === undefined ? '-' : `${number}.`} `);
      numbers.push(number === undefined ? number : number + 1);
    } else if (piece.close === 'a') parts.push(link.replace(/^mailto:/, '') === parts.at(-1) ? '' : ` (${link})`);
    else if (piece.close === 'ul' || piece.close === 'ol') {
      numbers.pop();
      if (numbers.length === 0) parts.push('\n\n');
    } else if (/^(p|h\d|pre|table)$/.test(piece.close)) parts.push('\n\n');
    else if (/^t[hdr]$/.test(piece.close)) parts.push(piece.close === 'tr' ? '\n' : '\t');
  }
  return parts
    .join('')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

/** What someone wrote in Markdown, with no raw HTML, no pictures, and links only to the web, mail and phones. */
export async function prose(markdown: Markdown): Promise<Prose> {
  const pieces = await parseMarkdown(markdown);
  return { view: proseView({ pieces }), text: plainText(pieces) };
}
