import type { JoinRequest, Team } from '@guildhall/application/contracts/teams';
import type { Cell, Reader } from '../kernel/index.ts';

const joiningTones = { open: 'green', onRequest: 'primary', hidden: 'secondary' } as const;
const requestTones = { pending: 'yellow', approved: 'green', rejected: 'red', withdrawn: 'secondary' } as const;

export const joiningBadge = ({ t }: Reader, { joining, system }: Team): Cell =>
  system
    ? { text: t('team.automatic'), badge: 'secondary' }
    : { text: t(`team.joining.${joining}`), badge: joiningTones[joining] };

export const stateBadge = ({ t }: Reader, { state }: Pick<JoinRequest, 'state'>): Cell => ({
  text: t(`request.state.${state}`),
  badge: requestTones[state],
});
