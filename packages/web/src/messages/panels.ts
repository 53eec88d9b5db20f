import type { Mailing } from '@guildhall/application/contracts/messages';
import { messagesPolicy, readyAudiencesFor } from '@guildhall/application/messages';
import type { Id } from '@guildhall/domain/kernel';
import type { ReadyAudience } from '@guildhall/domain/messages';
import { type Action, link, listCard, type PageContext, type Panel, type View, view } from '../kernel/index.ts';
import type { Services } from './access.ts';
import { keyOf } from './audiences.ts';

const buttonRow = view<{ readonly actions: readonly Action[] }>('messages/buttons');

function invitation({ t }: PageContext, audience: Mailing['audience'], targetId: Id): View {
  return listCard({
    title: t('mailing.plural'),
    items: [],
    empty: t(audience === 'team' ? 'mailing.writeToTeam' : 'mailing.writeToCrew'),
    actions: [link(t('mailing.write'), `/messages/new?to=${keyOf({ audience, targetId })}`, { icon: 'send' })],
  });
}

export function messagePanels({ segments, shifts }: Services): Panel[] {
  const writingTo = (audience: ReadyAudience, slot: string): Panel => ({
    slot,
    order: 10,
    load: async ({ t, actor }) =>
      (await readyAudiencesFor(segments, actor)).includes(audience)
        ? buttonRow({
            actions: [link(t(`mailing.writeTo.${audience}`), `/messages/new?to=${audience}`, { icon: 'send' })],
          })
        : undefined,
  });

  return [
    writingTo('unpaid', 'unpaid'),
    writingTo('withoutShift', 'gaps'),
    {
      slot: 'team',
      order: 40,
      load: async (context, id) =>
        messagesPolicy.writeToTeam(context.actor, id) ? invitation(context, 'team', id) : undefined,
    },
    {
      slot: 'rota',
      order: 40,
      async load(context, id) {
        const { teamId } = await shifts.seenBy(context.actor).getRota(id);
        return messagesPolicy.writeToCrew(context.actor, teamId) ? invitation(context, 'rota', id) : undefined;
      },
    },
    {
      slot: 'shift',
      order: 40,
      async load(context, id) {
        const { teamId } = await shifts.seenBy(context.actor).get(id);
        return messagesPolicy.writeToCrew(context.actor, teamId) ? invitation(context, 'shift', id) : undefined;
      },
    },
  ];
}
