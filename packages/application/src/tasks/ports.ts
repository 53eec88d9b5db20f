import type { Id } from '@guildhall/domain/kernel';
import type { Task } from '@guildhall/domain/tasks';
import type { z } from 'zod';
import type { Concealment, taskQuery } from '../contracts/tasks.ts';
import type { Page, Repository } from '../kernel/index.ts';

export interface TaskRepository
  extends Pick<
    Repository<Task>,
    'reassign' | 'get' | 'getByIds' | 'insert' | 'insertMany' | 'update' | 'updateMany' | 'purge' | 'mask'
  > {
  /** Those that the person made or is assigned. */
  ofPerson(personId: Id): Promise<readonly Task[]>;
  withTitles(titles: readonly string[]): Promise<readonly Task[]>;
  list(query: z.output<typeof taskQuery>, concealment?: Concealment): Promise<Page<Task>>;
}

export interface TasksPorts {
  readonly tasks: TaskRepository;
}
