import type { Application, ApplicationStep, Term, Vote } from '@guildhall/domain/governance';
import type { Id } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import type { applicationQuery } from '../contracts/governance.ts';
import type { Page, Repository } from '../kernel/index.ts';

/** `insert` throws the rule violation `application.alreadyPending`. */
export interface ApplicationRepository
  extends Pick<
    Repository<Application>,
    'reassign' | 'get' | 'lock' | 'getByIds' | 'insert' | 'update' | 'updateMany' | 'mask'
  > {
  list(query: z.output<typeof applicationQuery>): Promise<Page<Application>>;
  ofPerson(personId: Id): Promise<readonly Application[]>;
}

export interface StepRepository
  extends Pick<Repository<ApplicationStep, number, Omit<ApplicationStep, 'id'>>, 'insert'> {
  /** Oldest first. */
  ofApplication(applicationId: Id): Promise<readonly ApplicationStep[]>;
}

export interface VoteRepository
  extends Pick<Repository<Vote, Pick<Vote, 'applicationId' | 'voterId'>>, 'upsert' | 'reassign'> {
  ofApplication(applicationId: Id): Promise<readonly Vote[]>;
  ofVoter(voterId: Id): Promise<readonly Vote[]>;
}

export interface TermRepository extends Pick<Repository<Term>, 'reassign' | 'get' | 'all' | 'insert' | 'update'> {
  ofPerson(personId: Id): Promise<readonly Term[]>;
}

export interface GovernancePorts {
  readonly applications: ApplicationRepository;
  readonly steps: StepRepository;
  readonly votes: VoteRepository;
  readonly terms: TermRepository;
}
