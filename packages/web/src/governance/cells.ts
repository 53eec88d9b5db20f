import type { Application } from '@guildhall/application/contracts/governance';
import type { Cell, Reader } from '../kernel/index.ts';

const tones = { submitted: 'yellow', approved: 'green', rejected: 'red', withdrawn: 'secondary' } as const;

export const stateBadge = ({ t }: Reader, { state }: Application): Cell => ({
  text: t(`application.state.${state}`),
  badge: tones[state],
});

export const tierCell = ({ t }: Reader, { tier }: Pick<Application, 'tier'>): Cell => ({
  text: t(`application.tier.${tier}`),
});
