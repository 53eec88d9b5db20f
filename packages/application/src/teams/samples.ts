import type { Id } from '@guildhall/domain/kernel';
import { samplePeople } from '../contracts/people.ts';
import type { Team, TeamsService } from '../contracts/teams.ts';
import { sampleTeams } from '../contracts/teams.ts';
import { pick, type Sampling } from '../kernel/index.ts';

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

const purposes: readonly string[] = [
  'Plans the fairs, film nights and open days.',
  'Sound, lights and whatever happens on the stage.',
  'Feeds the volunteers and the guests.',
  'Finds new members, friends and sponsors.',
  'Writes to everyone once a month.',
  'Builds and mends things, and lends the tools.',
  'Looks after the beds behind the hall.',
  'Helps, in confidence, when members fall out.',
];
const offers: readonly string[] = [
  'I did the lights at school, and have weekends free.',
  'I can help at weekends.',
  'I have my own tools. Weekends suit me best.',
];
/** In a small organisation, how many people each team has fewer than the largest. */
const shortfalls: readonly number[] = [0, 3, 0, 2, 5, 3, 1, 6];

export async function teamsSamples(
  { teams }: { readonly teams: TeamsService },
  { actorId, offer, take }: Sampling,
): Promise<void> {
  const personIds = take(samplePeople);
  const count = Math.max(outline.length, personIds.length / 50);
  const size = Math.min(50, Math.floor(personIds.length / 5));
  const added: { id: Id; memberIds: Id[] }[] = [];
  let departmentId: Id | null = null;
  for (let index = 0; index < count; index++) {
    const [name, joining, level] = pick(outline, index);
    const round = Math.floor(index / outline.length);
    const { id }: Team = await teams.create(actorId, {
      name: round === 0 ? `${name} (sample)` : `${name} (sample ${round + 1})`,
      description: `${pick(purposes, index)} Sample data.`,
      joining,
      parentId: level === 'subTeam' ? departmentId : null,
    });
    if (level === 'department') departmentId = id;
    const length = size < 50 ? size - pick(shortfalls, index) : size;
    const memberIds = Array.from({ length }, (_, seat) => pick(personIds, index * size + seat));
    const members = memberIds.map(
      (personId, seat) => ({ personId, role: seat === 0 ? 'coordinator' : 'member' }) as const,
    );
    await teams.addMembers(actorId, id, members);
    if (joining === 'onRequest') {
      await teams.requestToJoin(pick(personIds, (index + 1) * size + 1), id, { message: pick(offers, index >> 1) });
    }
    if (actorId !== null && index === 0) await teams.addMember(actorId, id, { personId: actorId, role: 'coordinator' });
    added.push({ id, memberIds });
  }
  offer(sampleTeams, added);
}
