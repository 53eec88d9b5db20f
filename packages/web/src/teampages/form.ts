import { teamPageChanges } from '@guildhall/application/contracts/teampages';
import { type Link, mayBePublic } from '@guildhall/domain/teampages';
import { z } from 'zod';
import { form, type PageRoute, redirect } from '../kernel/index.ts';
import type { Services, TeamPagesAccess } from './access.ts';

// In the form, each link is a line: its label, and then its address.

export const linesOf = (links: readonly Link[]): string => links.map(({ label, url }) => `${label} ${url}`).join('\n');

const linksIn = (text: string): Link[] =>
  text.split('\n').flatMap((line) => {
    const words = line.trim().split(/\s+/);
    const url = words.pop();
    return url ? { label: words.join(' ') || url.slice(0, 100), url } : [];
  });

const typed = z.object({ ...teamPageChanges.shape, buttons: z.string(), resources: z.string() });

export function teamPageForm({ teampages, teams }: Services, access: TeamPagesAccess): PageRoute {
  return form('/teams/:id/page', {
    access: access.edit,
    entity: 'teamPage',
    schema: typed,
    async describe({ t, actor }, page) {
      const isOffered = mayBePublic(await teams.seenBy(actor).get(page.teamId));
      return {
        title: t('teamPage.edit'),
        cancel: `/teams/${page.teamId}`,
        fields: {
          body: { type: 'textarea', rows: 12 },
          buttons: { type: 'textarea', rows: 3 },
          resources: { type: 'textarea' },
          isPublic: isOffered && { type: 'checkbox' },
        },
        values: { ...page, buttons: linesOf(page.buttons), resources: linesOf(page.resources) },
      };
    },
    async submit({ actor, t }, { teamId }, { buttons, resources, ...changes }) {
      await teampages.update(actor.id, teamId, {
        ...changes,
        buttons: linksIn(buttons),
        resources: linksIn(resources),
      });
      return redirect(`/teams/${teamId}`, t('form.saved'));
    },
  });
}
