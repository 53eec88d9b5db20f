import type { MarkdownIt, Token } from 'markdown-it';

/** A step in drawing Markdown. Templates print these escaped, so no HTML is ever passed on as text. */
export type Piece =
  | { readonly open: string; readonly start?: number }
  | { readonly close: string }
  | { readonly link: string }
  | { readonly empty: 'br' | 'hr' }
  | { readonly text: string };

export interface Markdown {
  readonly source: string;
  /** What replaces `{name}` and its like. A value stays text, whatever is in it. */
  readonly values?: Readonly<Record<string, string>>;
  /** Makes links to paths on this site absolute, as mail needs them. */
  readonly baseUrl?: URL;
}

let parser: Promise<MarkdownIt> | undefined;

async function createParser(): Promise<MarkdownIt> {
  const { default: create } = await import('markdown-it');
  // A picture from elsewhere would tell its host who has read the text.
  const made = create({ html: false, linkify: true }).disable('image');
  made.validateLink = (url) => /^(https?:\/\/|mailto:|tel:|\/(?![/\\]))/i.test(url);
  return made;
}

export async function parseMarkdown({ source, values = {}, baseUrl }: Markdown): Promise<Piece[]> {
  function filled(text: string): Piece[] {
    const whole = text.replace(/\{(\w+)\}/g, (same, name) =>
      Object.hasOwn(values, name) ? (values[name] ?? '') : same,
    );
    return whole
      .split('\n')
      .flatMap((line, index): Piece[] => (index ? [{ empty: 'br' }, { text: line }] : [{ text: line }]));
  }

  function piecesOf(token: Token): Piece[] {
    const { type, nesting, content, children, hidden } = token;
    // The page has the first two levels of heading.
    const tag = token.tag.replace(/^h(\d)$/, (_, level) => `h${Math.min(Math.max(Number(level), 2) + 1, 6)}`);
    if (hidden) return [];
    if (children) return children.flatMap(piecesOf);
    if (type === 'link_open') {
      const href = String(token.attrGet('href'));
      return [{ link: baseUrl && href.startsWith('/') ? baseUrl.origin + href : href }];
    }
    if (nesting === 1)
      return [tag === 'ol' ? { open: tag, start: Number(token.attrGet('start') ?? 1) } : { open: tag }];
    if (nesting === -1) return [{ close: tag }];
    if (tag === 'br' || tag === 'hr') return [{ empty: tag }];
    if (tag !== 'code') return filled(content);
    const box = type === 'code_inline' ? 'code' : 'pre';
    return [{ open: box }, { text: content }, { close: box }];
  }

  parser ??= createParser();
  return (await parser).parse(source, {}).flatMap(piecesOf);
}
