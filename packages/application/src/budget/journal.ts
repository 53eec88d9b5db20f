import { type Change, expectOpen, type Figures, figuresOf, type Year } from '@guildhall/domain/budget';
import type { Id } from '@guildhall/domain/kernel';
import type { Dependencies } from './dependencies.ts';

type Subject = Figures & { readonly id: Id };

type Step = Pick<Change, 'actorId' | 'action' | 'yearId'> & { readonly categoryId?: Id } & (
    | { readonly before?: Subject; readonly after: Subject }
    | { readonly before: Subject; readonly after?: undefined }
  );

/** The two ends of every change to a budget. */
export interface Journal {
  /** Holds the year, as closing it does, so that a change either comes wholly before the close or is refused. */
  open(yearId: Id): Promise<Year>;
  /** Keeps the figures for good, and leaves what people typed to the audit log, where it can be erased. */
  record(step: Step): Promise<void>;
}

export function createJournal({ years, changes, audit, clock }: Dependencies): Journal {
  return {
    open: async (yearId) => expectOpen(await years.lock(yearId)),

    async record(step) {
      const { actorId, action, yearId, categoryId = null, before, after } = step;
      const subjectId = step.after === undefined ? step.before.id : step.after.id;
      const figures = { before: figuresOf(before), after: figuresOf(after) };
      await changes.insert({ yearId, categoryId, subjectId, action, ...figures, actorId, at: clock.now() });
      await audit.record({ actorId, action, subjectId, ...(before && { before, after }) });
    },
  };
}
