import { applicationQuery, application as applicationSchema } from '@guildhall/application/contracts/governance';
import { governancePolicy } from '@guildhall/application/governance';
import { byId } from '@guildhall/application/kernel';
import { choiceFilter, factsCard, grid, listCard, modal, type PageRoute, page, personCell } from '../kernel/index.ts';
import type { GovernanceAccess, Services } from './access.ts';
import { stateBadge, tierCell } from './cells.ts';

const voteTones = { yes: 'green', maybe: 'yellow', no: 'red', abstain: 'secondary' } as const;

export function applicationPages({ governance, people }: Services, access: GovernanceAccess): PageRoute[] {
  return [
    page('/applications', access.review, async (context) => {
      const { t } = context;
      const { state, tier } = applicationSchema.shape;
      const list = await grid(context, {
        schema: applicationQuery,
        defaults: { state: 'submitted' },
        filters: {
          state: choiceFilter(context, 'application', 'state', state.options),
          tier: choiceFilter(context, 'application', 'tier', tier.options),
          personId: false,
        },
        async load(query) {
          const { total, rows } = await governance.list(query);
          const applicants = byId(await people.getByIds(rows.map(({ personId }) => personId)));
          return {
            total,
            rows: rows.map((row) => ({ ...row, applicant: personCell(context, applicants.get(row.personId)) })),
          };
        },
        columns: [
          { label: t('person.kind'), cell: ({ id, applicant }) => ({ ...applicant, href: `/applications/${id}` }) },
          { label: t('application.field.tier'), cell: (row) => tierCell(context, row) },
          {
            label: t('audit.when'),
            sort: 'createdAt',
            cell: ({ createdAt }) => ({ text: context.day(createdAt), muted: true }),
          },
          { label: t('application.field.state'), cell: (row) => stateBadge(context, row) },
        ],
        empty: t('application.empty'),
      });
      return { title: t('application.plural'), main: [list] };
    }),

    page('/applications/:id', access.see, async (context, application) => {
      const { t, actor } = context;
      const { id, personId, meetingOn, note, history } = application;
      const judges = governancePolicy.judge(actor, application);
      const votes = judges ? await governance.votes(id) : [];
      const named = byId(
        await people.getByIds([
          personId,
          ...votes.map(({ voterId }) => voterId),
          ...history.flatMap(({ actorId }) => actorId ?? []),
        ]),
      );

      const facts = factsCard({
        text: application.motivation,
        facts: [
          [t('person.kind'), personCell(context, named.get(personId))],
          [t('application.field.tier'), tierCell(context, application)],
          [t('application.field.meetingOn'), meetingOn !== null && { text: context.date(meetingOn) }],
          [t('application.field.note'), note !== null && { text: note }],
        ],
      });
      const ballot = listCard({
        title: t('application.votes'),
        empty: t('application.noVotes'),
        items: votes.map(({ voterId, choice }) => ({
          title: personCell(context, named.get(voterId)),
          details: [{ text: t(`application.choice.${choice}`), badge: voteTones[choice] }],
        })),
      });
      const steps = listCard({
        title: t('audit.history'),
        empty: t('audit.empty'),
        items: history.map(({ state, actorId, at }) => ({
          title: { text: t(`application.state.${state}`) },
          details: [
            actorId !== null && personCell(context, named.get(actorId)),
            { text: context.dateTime(at), muted: true },
          ],
        })),
      });
      const pending = application.state === 'submitted';
      return {
        title: t('application.kind'),
        parent: judges
          ? { text: t('application.plural'), href: '/applications' }
          : { text: t('application.membership'), href: '/membership' },
        badges: [stateBadge(context, application)],
        actions: [
          pending &&
            governancePolicy.vote(actor, application) &&
            modal(t('application.vote'), `/applications/${id}/vote`, { tone: 'primary' }),
          pending && judges && modal(t('application.decide'), `/applications/${id}/decide`, { icon: 'gavel' }),
          pending &&
            governancePolicy.withdraw(actor, application) &&
            modal(t('application.withdraw'), `/applications/${id}/withdraw`),
        ],
        main: judges ? [facts, ballot] : [facts],
        aside: [steps],
      };
    }),
  ];
}
