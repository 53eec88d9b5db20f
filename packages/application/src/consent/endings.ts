import type { Id } from '@guildhall/domain/kernel';
import type { Endings } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import type { Obligations } from './obligations.ts';

type Context = Dependencies & Pick<Obligations, 'release'>;

async function releaseMembers({ teams, release }: Context, { teamId }: { readonly teamId: Id }): Promise<void> {
  for (const personId of await teams.memberIds(teamId)) await release(personId);
}

export const consentEndings: Endings<Context> = {
  leftTeam: {
    says: "The team's documents stop binding them, and a restriction for those is lifted.",
    handle: ({ release }, { personId }) => release(personId),
  },
  teamDeleted: {
    says: 'Its documents bind nobody until it is restored, and restrictions for those are lifted.',
    handle: releaseMembers,
  },
  roleEnded: {
    says: "The Board's documents stop binding someone who leaves it, and a restriction for those is lifted.",
    handle: ({ release }, { personId }) => release(personId),
  },
  restriction: { says: 'It is recorded here, and lifted the moment that they sign.' },
  suspension: { says: 'What they signed stands, and what they owe is judged when they are back.' },
  deletion: { says: 'What they signed stands, and what they owe is judged when they are back.' },
  erasure: { says: 'Records of consent stay as proof, and so do the signed texts. Titles are blanked out.' },
};
