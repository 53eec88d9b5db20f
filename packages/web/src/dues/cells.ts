import type { Plan, Subscription } from '@guildhall/application/contracts/dues';
import type { Cell, Maybe, Option, Reader } from '../kernel/index.ts';

const tones = { pending: 'yellow', current: 'green', grace: 'yellow', expired: 'red', cancelled: 'secondary' } as const;

export const statusCells = ({ t }: Reader, { status, owes }: Subscription): Maybe<Cell>[] => [
  { text: t(`subscription.status.${status}`), badge: tones[status] },
  owes && { text: t('subscription.owes.true'), badge: 'red' },
];

export const planOptions = (plans: readonly Plan[]): Option[] =>
  plans.map(({ id, name }) => ({ value: id, label: name }));
