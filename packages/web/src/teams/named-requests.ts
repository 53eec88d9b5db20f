import type { JoinRequest } from '@guildhall/application/contracts/teams';
import { byId } from '@guildhall/application/kernel';
import { teamsPolicy } from '@guildhall/application/teams';
import { type Action, type Cell, modal, type PageContext, personCell, post, teamCell } from '../kernel/index.ts';
import type { Services } from './access.ts';

export interface NamedRequest extends JoinRequest {
  readonly applicant: Cell;
  readonly team: Cell;
  readonly actions: readonly Action[];
}

/** Stitches names onto requests with one call to each domain. */
export async function nameRequests(
  { people, teams }: Services,
  context: PageContext,
  requests: readonly JoinRequest[],
): Promise<NamedRequest[]> {
  const { t, actor } = context;
  const [applicants, asked] = await Promise.all([
    people.getByIds(requests.map(({ personId }) => personId)).then(byId),
    teams
      .seenBy(actor)
      .getByIds(requests.map(({ teamId }) => teamId))
      .then(byId),
  ]);

  function actionsOn(request: JoinRequest): Action[] {
    const path = `/join-requests/${request.id}`;
    if (request.state !== 'pending') return [];
    if (teamsPolicy.withdrawRequest(actor, request)) return [modal(t('request.withdraw'), `${path}/withdraw`)];
    return [
      post(t('request.approve'), `${path}/approve`, { tone: 'primary' }),
      modal(t('request.reject'), `${path}/reject`),
    ];
  }

  return requests.map((request) => {
    const team = asked.get(request.teamId);
    return {
      ...request,
      applicant: personCell(context, applicants.get(request.personId)),
      team: team ? teamCell(context, team) : { text: t('team.gone'), muted: true },
      actions: actionsOn(request),
    };
  });
}
