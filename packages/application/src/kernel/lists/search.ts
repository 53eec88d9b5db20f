const plainLetters: Readonly<Record<string, string>> = { ı: 'i', ø: 'o', ł: 'l', đ: 'd', ß: 'ss', ς: 'σ' };

/** Drops case and accents, so that `isik` finds Işık. The SQL function `kernel.fold` must give the same result. */
export function fold(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase()
    .replace(/[ıøłđßς]/g, (letter) => plainLetters[letter] ?? letter);
}

/** The first eight words, folded. */
export function searchWords(search: string | undefined): string[] {
  return search ? fold(search).split(/\s+/).filter(Boolean).slice(0, 8) : [];
}
