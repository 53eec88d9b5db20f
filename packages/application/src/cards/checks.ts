import type { CardsService } from '../contracts/cards.ts';
import type { Finding } from '../kernel/index.ts';

export async function cardsChecks(cards: CardsService): Promise<Finding[]> {
  const { mode } = await cards.vendor();
  if (mode === 'off') return [];
  return [
    {
      name: 'cards',
      state: ({ live: 'good', test: 'warning', unreadable: 'bad' } as const)[mode],
      key: `card.check.${mode}`,
    },
  ];
}
