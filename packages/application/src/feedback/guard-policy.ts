import type { Actor } from '@guildhall/domain/kernel';
import type { FeedbackService, GuardedFeedback, SeenFeedback } from '../contracts/feedback.ts';
import { knownReads } from '../kernel/index.ts';
import { feedbackPolicy } from './policy.ts';

export function guardFeedback(feedback: FeedbackService): GuardedFeedback {
  function seenBy(actor: Actor): SeenFeedback {
    const known = knownReads('report', feedback, (report) => feedbackPolicy.see(actor, report));
    return {
      ...known,
      list: (query) => feedback.list(query, feedbackPolicy.reach(actor)),
      thread: async (id, query) => feedback.thread((await known.get(id)).id, query),
    };
  }
  return { ...feedback, seenBy };
}
