import type { Actor } from '@guildhall/domain/kernel';
import type { GuardedRegister, RegisterService, SeenRegister } from '../contracts/register.ts';
import { registerPolicy } from './policy.ts';

export function guardRegister(register: RegisterService): GuardedRegister {
  function seenBy(actor: Actor): SeenRegister {
    const audiences = registerPolicy.audiences(actor);
    const viewer = () => register.viewerOf(actor.id, audiences);
    return {
      fields: async () =>
        (await register.fields()).filter(({ deletedAt }) => deletedAt === null || registerPolicy.defineFields(actor)),
      columns: async () =>
        (await register.fields()).filter(
          ({ deletedAt, listed, audience }) =>
            deletedAt === null && listed && [...audiences, 'teammates'].includes(audience),
        ),
      view: async (ids) => register.view(await viewer(), ids),
      viewColumns: async (ids) => register.viewColumns(await viewer(), ids),
      search: async (words) => register.search(await viewer(), words),
      sort: async (ids, ordering) => register.sort(await viewer(), ids, ordering),
      notesAbout: async (id) => (registerPolicy.annotate(actor, id) ? register.notesAbout([id]) : []),
    };
  }
  return { ...register, seenBy };
}
