const columns: readonly (readonly [heading: string, cell: (n: number) => string])[] = [
  ['Shirt', (n) => ['S', 'M', 'L', 'XL'][n % 4] ?? ''],
  ['Height', (n) => String(150 + (n % 53))],
  ['Trained on', (n) => `20${10 + (n % 15)}-0${1 + (n % 9)}-${10 + (n % 19)}`],
  ['Drives', (n) => (n % 3 === 0 ? 'yes' : 'no')],
  ['Locker', (n) => `Hall ${n % 7} box ${n}`],
];

/** Each of five kinds of column four times, which makes twenty fields. One person in a hundred has a namesake. */
export function registerFile(count: number): string {
  const rounds = ['A', 'B', 'C', 'D'];
  const headings = [
    'Member no',
    'Name',
    'Email',
    'Tags',
    ...rounds.flatMap((round) => columns.map(([heading]) => `${heading} ${round}`)),
  ];
  const row = (n: number): string[] => [
    `R${n}`,
    `Sample Müller ${n % 100 === 99 ? n - 1 : n}`,
    `member${n}@example.org`,
    n % 10 === 0 ? 'steward' : '',
    ...rounds.flatMap((_, round) => columns.map(([, cell]) => cell(n + round))),
  ];
  return [headings, ...Array.from({ length: count }, (_, n) => row(n))].map((cells) => cells.join(',')).join('\n');
}
