import type { Id } from '@guildhall/domain/kernel';
import type { Team } from '../../contracts/teams.ts';
import type { ActorId } from '../../kernel/index.ts';
import type { Dependencies } from '../dependencies.ts';
import { pick } from './pick.ts';

export interface SampleTeam {
  readonly id: Id;
  readonly memberIds: readonly Id[];
}

/** Each sub-team belongs to the last department above it. */
const outline: readonly (readonly [name: string, joining: Team['joining'], level: 'department' | 'subTeam'])[] = [
  ['Events', 'open', 'department'],
  ['Stage', 'onRequest', 'subTeam'],
  ['Kitchen', 'open', 'subTeam'],
  ['Outreach', 'onRequest', 'department'],
  ['Newsletter', 'open', 'subTeam'],
  ['Workshop', 'onRequest', 'department'],
  ['Garden', 'open', 'department'],
  ['Mediation', 'hidden', 'department'],
];

export async function addTeams(
  { teams }: Dependencies,
  actorId: ActorId,
  personIds: readonly Id[],
): Promise<SampleTeam[]> {
  const count = Math.max(outline.length, personIds.length / 50);
  const size = Math.min(50, Math.floor(personIds.length / 5));
  const added: SampleTeam[] = [];
  let departmentId: Id | null = null;
  for (let index = 0; index < count; index++) {
    const [name, joining, level] = pick(outline, index);
    const round = Math.floor(index / outline.length);
    const { id }: Team = await teams.create(actorId, {
      name: round === 0 ? `${name} (sample)` : `${name} (sample ${round + 1})`,
      description: 'Sample data: delete this team when you have your own.',
      joining,
      parentId: level === 'subTeam' ? departmentId : null,
    });
    if (level === 'department') departmentId = id;
    const memberIds = Array.from({ length: size }, (_, seat) => pick(personIds, index * size + seat));
    const members = memberIds.map(
      (personId, seat) => ({ personId, role: seat === 0 ? 'coordinator' : 'member' }) as const,
    );
    await teams.addMembers(actorId, id, members);
    if (joining === 'onRequest') {
      await teams.requestToJoin(pick(personIds, (index + 1) * size + 1), id, { message: 'I can help at weekends.' });
    }
    if (actorId !== null && index === 0) await teams.addMember(actorId, id, { personId: actorId, role: 'coordinator' });
    added.push({ id, memberIds });
  }
  return added;
}
