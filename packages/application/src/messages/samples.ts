import type { MessagesService } from '../contracts/messages.ts';
import { sampleTeams } from '../contracts/teams.ts';
import { pick, type Sampling } from '../kernel/index.ts';

/** One message that has been sent, and a draft. They go to sample people alone, whom no mail reaches. */
export async function messagesSamples(
  { messages }: { readonly messages: MessagesService },
  { actorId, take }: Sampling,
): Promise<void> {
  const { id, memberIds } = pick(take(sampleTeams), 0);
  const authorId = actorId ?? pick(memberIds, 0);
  const welcome = await messages.create(authorId, {
    audience: 'people',
    personIds: memberIds,
    subject: 'Welcome to the team (sample)',
    body: 'Dear {name},\n\nThis is **sample data**. We are glad to have you with us.',
  });
  await messages.send(authorId, welcome.id);
  await messages.create(authorId, {
    audience: 'team',
    targetId: id,
    subject: 'Your shifts, {name} (sample)',
    body: 'Dear {name},\n\nThis is **sample data**. We have you down for:\n\n{shifts}',
  });
}
