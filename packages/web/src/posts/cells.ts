import type { Post } from '@guildhall/application/contracts/posts';
import { byId, type Page } from '@guildhall/application/kernel';
import { priorities } from '@guildhall/domain/posts';
import { type Cell, type Maybe, type PageContext, personCell, type Reader, teamCell } from '../kernel/index.ts';
import type { Services } from './access.ts';

const tones = { critical: 'red', important: 'yellow', optional: 'secondary' } as const;

export const vacancyBadges = ({ t }: Reader, { vacancies }: Post): Maybe<Cell>[] =>
  priorities.map(
    (priority) =>
      vacancies[priority] > 0 && {
        text: t(`teamPost.free.${priority}`, { count: vacancies[priority] }),
        badge: tones[priority],
      },
  );

interface NamedPost extends Post {
  readonly link: Cell;
  readonly team: Maybe<Cell>;
  readonly holders: readonly Cell[];
}

export async function namePosts(
  { people, teams }: Services,
  context: PageContext,
  { total, rows }: Page<Post>,
): Promise<Page<NamedPost>> {
  const holders = byId(await people.getByIds(rows.flatMap(({ holderIds }) => holderIds)));
  const owners = byId(await teams.seenBy(context.actor).getByIds(rows.map(({ teamId }) => teamId)));
  return {
    total,
    rows: rows.map((post) => {
      const team = owners.get(post.teamId);
      return {
        ...post,
        link: { text: post.title, href: `/posts/${post.id}` },
        team: team && teamCell(context, team),
        holders: post.holderIds.map((id) => personCell(context, holders.get(id))),
      };
    }),
  };
}
