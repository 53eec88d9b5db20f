import type { Id } from '@guildhall/domain/kernel';
import { overseers } from '../contracts/teams.ts';
import type { ActorId, Endings } from '../kernel/index.ts';

/** Takes a person off the tasks of the hidden teams that they may no longer know of, or of those within one team. */
type Context = (ending: { readonly actorId: ActorId; readonly personId: Id; readonly teamId?: Id }) => Promise<void>;

export const tasksEndings: Endings<Context> = {
  leftTeam: {
    says: 'If it is hidden, they stop being the assignee or maker of its tasks, and so stop seeing them.',
    handle: (letGo, ending) => letGo(ending),
  },
  teamDeleted: {
    says: 'Its tasks stay, for a restore. Their makers, their assignees and those who manage teams can still change them.',
  },
  roleEnded: {
    says: 'Someone who knew of hidden teams only by the role is taken off their tasks.',
    handle: async (letGo, ending) => overseers.includes(ending.role) && letGo(ending),
  },
  restriction: { says: 'Their tasks wait until they sign, and can be reassigned.' },
  suspension: { says: 'Their tasks are kept for their return, and can be reassigned. They get no new ones.' },
  deletion: { says: 'Their tasks are kept for their return, and can be reassigned. They get no new ones.' },
  erasure: { says: 'Their open tasks are unassigned, and their details are blanked out.' },
};
