const [opening, closing] = ['<!-- Written by `pnpm arch:docs` -->', '<!-- End of what `pnpm arch:docs` writes -->'];

export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  return [headings, headings.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');
}

/** Replaces the generated part of a page, or appends it. The text around it is kept. */
export function withGenerated(page: string, generated: string): string {
  const [before = '', rest = ''] = page.split(opening);
  const [, after = '\n'] = rest.split(closing);
  return `${before}${opening}\n\n${generated}\n\n${closing}${after}`;
}
