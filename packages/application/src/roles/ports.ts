import type { Id, Instant, Role } from '@guildhall/domain/kernel';
import type { Assignment, Proposal } from '@guildhall/domain/roles';
import type { Repository } from '../kernel/index.ts';

/** `insert` throws the rule violation `role.overlaps` if the person has the role for part of the term. */
export interface AssignmentRepository extends Pick<Repository<Assignment>, 'get' | 'all' | 'insert' | 'update'> {
  ofPerson(personId: Id): Promise<readonly Assignment[]>;
  /** Every assignment of the role, held against other writers until the unit of work ends. */
  lockRole(role: Role): Promise<readonly Assignment[]>;
}

export interface AnnouncedEndRepository extends Pick<Repository<{ readonly id: Id }>, 'all'> {
  /** Notes the assignment, and says whether it is new. A rival waits until this unit of work ends. */
  claim(id: Id, at: Instant): Promise<boolean>;
}

/** `insert` throws the rule violation `role.alreadyProposed`. */
export type ProposalRepository = Pick<Repository<Proposal>, 'get' | 'all' | 'insert' | 'purge' | 'mask'>;

export interface RolesPorts {
  readonly assignments: AssignmentRepository;
  /** Without it, a term that runs out stops counting, but no other domain is told. */
  readonly announcedEnds?: AnnouncedEndRepository;
  /** Without it, roles can be granted but not proposed. */
  readonly proposals?: ProposalRepository;
}
