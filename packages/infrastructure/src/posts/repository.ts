import type { PostRepository } from '@guildhall/application/posts';
import { priorities } from '@guildhall/domain/posts';
import { type Placeholder, type SQL, sql } from 'drizzle-orm';
import type { Database } from '../kernel/index.ts';
import { alphabetical, inText, tableRepository } from '../kernel/repository/index.ts';
import { posts } from './tables.ts';

const { critical, important, optional } = posts;
const held = sql`jsonb_array_length(${posts.holderIds})`;
/** The place in `priorities` of its most pressing free slot. */
const urgency = sql`case when ${held} < ${critical} then 0 when ${held} < ${critical} + ${important} then 1
  when ${held} < ${critical} + ${important} + ${optional} then 2 else 3 end`;

const heldBy = (id: Placeholder): SQL => sql`${posts.holderIds} @> to_jsonb(${id}::text)`;
const inTeams = (ids: Placeholder): SQL => sql`${posts.teamId} = any(${ids}::uuid[])`;

const options = {
  entity: 'post',
  freeText: ['title', 'description'],
  rules: { posts_one_coordinating: { code: 'teamPost.anotherCoordinates', field: 'coordinates' } },
};

export function postRepository(database: Database): PostRepository {
  return tableRepository(database, posts, options, ({ pager, rowsWhere }) => ({
    list: pager<Parameters<PostRepository['list']>[0]>({
      filters: {
        teamId: posts.teamId,
        teamIds: inTeams,
        holderId: heldBy,
        vacancy: { each: (priority) => sql`${urgency} <= ${priorities.indexOf(priority)}` },
      },
      search: inText(posts.title),
      sorts: { urgency, title: alphabetical(posts.title) },
    }),
    ofHolder: rowsWhere(heldBy),
    ofTeams: rowsWhere(inTeams),
  }));
}
