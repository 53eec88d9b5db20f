import type { AuditService } from '@guildhall/application/contracts/audit';
import type { PeopleService } from '@guildhall/application/contracts/people';
import type {
  Experience,
  Holding,
  Qualification,
  VolunteersService,
} from '@guildhall/application/contracts/volunteers';
import { volunteersPolicy } from '@guildhall/application/volunteers';
import type { Id } from '@guildhall/domain/kernel';
import { type Access, guard, orNotFound, when } from '../kernel/index.ts';

export interface Services {
  readonly audit: AuditService;
  readonly people: PeopleService;
  readonly volunteers: VolunteersService;
}

export interface VolunteersAccess {
  readonly manage: Access<void>;
  readonly qualification: Record<'holders' | 'manage', Access<Qualification>>;
  readonly holding: Record<'confirm' | 'remove', Access<Holding>>;
  readonly person: Record<'see' | 'read' | 'write' | 'award', Access<{ readonly personId: Id }>>;
  readonly experience: Access<Experience>;
}

export function volunteersAccess({ people, volunteers }: Services): VolunteersAccess {
  const qualification = guard((_actor, { id }) => volunteers.getQualification(id));
  const holding = guard(async (actor, { id }) => {
    const found = await volunteers.getHolding(id);
    orNotFound(volunteersPolicy.read(actor, found), 'holding', id);
    return found;
  });
  const see = guard(async (_actor, { id }) => {
    orNotFound((await people.get(id)).admission === 'admitted', 'person', id);
    return { personId: id };
  });
  return {
    manage: when(volunteersPolicy.manage),
    qualification: {
      holders: qualification.and(volunteersPolicy.organises),
      manage: qualification.and(volunteersPolicy.manage),
    },
    holding: { confirm: holding.and(volunteersPolicy.confirm), remove: holding.and(volunteersPolicy.remove) },
    person: {
      see,
      read: see.and(volunteersPolicy.read),
      write: see.and(volunteersPolicy.write),
      award: see.and(volunteersPolicy.confirm),
    },
    experience: guard((_actor, { id }) => volunteers.getExperience(id)).and(volunteersPolicy.remove),
  };
}
