import { type Category, type Claim, payableOf } from '@guildhall/application/contracts/claims';
import type { Money } from '@guildhall/domain/kernel';
import type { Cell, Option, Reader } from '../kernel/index.ts';

const tones = {
  draft: 'secondary',
  submitted: 'yellow',
  endorsed: 'yellow',
  approved: 'primary',
  paid: 'green',
  withdrawn: 'secondary',
} as const;

export const pathTo = ({ id }: Claim): string => `/claims/${id}`;

export const stateCell = ({ t }: Reader, { state }: Claim): Cell => ({
  text: t(`claim.state.${state}`),
  badge: tones[state],
});

export const payable = (claim: Claim): Money => ({ amount: payableOf(claim), currency: claim.currency });

export const categoryOption = ({ id, name, groupName }: Category): Option => ({
  value: id,
  label: `${groupName}: ${name}`,
});
