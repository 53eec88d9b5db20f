import type { PostsService } from '../contracts/posts.ts';
import { sampleTeams } from '../contracts/teams.ts';
import { pick, type Sampling } from '../kernel/index.ts';

const outline = [
  { title: 'First-aider (sample)', critical: 2, optional: 1 },
  { title: 'Key holder (sample)', important: 2 },
  { title: 'Treasurer (sample)', critical: 1 },
] as const;

export async function postsSamples(
  { posts }: { readonly posts: PostsService },
  { actorId, take }: Sampling,
): Promise<void> {
  for (const [index, fields] of outline.entries()) {
    const { id: teamId, memberIds } = pick(take(sampleTeams), index);
    const { id } = await posts.create(actorId, teamId, { ...fields, description: 'Sample data.' });
    await posts.appoint(actorId, id, { personId: pick(memberIds, 1) });
  }
}
