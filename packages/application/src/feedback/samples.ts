import type { FeedbackService } from '../contracts/feedback.ts';
import { samplePeople } from '../contracts/people.ts';
import { pick, type Sampling } from '../kernel/index.ts';

/** One report that waits, one under way and one resolved. */
export async function feedbackSamples(
  { feedback }: { readonly feedback: FeedbackService },
  { take }: Sampling,
): Promise<void> {
  const personIds = take(samplePeople);
  const helperId = pick(personIds, 0);
  const report = (index: number, title: string, path: string) =>
    feedback.report(pick(personIds, index), { title: `${title} (sample)`, description: 'Sample data.', path });

  const question = await report(1, 'How do I leave a team?', '/teams');
  await feedback.assign(null, question.id, { assigneeId: helperId });
  await feedback.changeState(helperId, question.id, { state: 'resolved', note: 'There is a button on its page.' });
  await feedback.reply(question.reporterId, question.id, { text: 'Found it, thank you.' });

  const problem = await report(2, 'The hall is booked under two tasks', '/tasks');
  await feedback.assign(null, problem.id, { assigneeId: helperId });
  await feedback.changeState(helperId, problem.id, { state: 'acknowledged', note: 'I will ask which one is right.' });

  await report(3, 'Could we have a team for cyclists?', '/teams');
}
