import { newHours, ownHours } from '@guildhall/application/contracts/shifts';
import { localDateOf } from '@guildhall/application/kernel';
import { shiftsPolicy } from '@guildhall/application/shifts';
import {
  action,
  allowTeam,
  confirmation,
  type Fields,
  form,
  members,
  type Option,
  type PageContext,
  type PageRoute,
  redirect,
  teamOptions,
} from '../kernel/index.ts';
import type { Services, ShiftsAccess } from './access.ts';

export const eventOptions = async ({ shifts }: Services): Promise<Option[]> =>
  (await shifts.listEvents({ limit: 50, countUpTo: 1 })).rows.map(({ id, name }) => ({ value: id, label: name }));

export async function managedTeamOptions({ teams }: Services, context: PageContext): Promise<Option[]> {
  const all = await teams.seenBy(context.actor).all(context.language);
  return teamOptions(
    context,
    all.filter(({ id }) => shiftsPolicy.manage(context.actor, { teamId: id })),
  );
}

export function hoursForms(services: Services, access: ShiftsAccess): PageRoute[] {
  const { shifts, teams } = services;

  const fields = async (options: readonly Option[]): Promise<Fields<typeof ownHours>> => ({
    reason: {},
    workedOn: { type: 'date' },
    hours: { type: 'integer', half: true },
    minutes: { type: 'integer', half: true, optional: true },
    teamId: { type: 'select', options, half: true },
    eventId: { type: 'select', options: await eventOptions(services), half: true },
  });
  const today = ({ now, timeZone }: PageContext) => ({ workedOn: localDateOf(now, timeZone) });

  const deciding = (verb: string, outcome: 'approved' | 'rejected'): PageRoute =>
    action(`/shifts/hours/:id/${verb}`, access.hours.decide, async ({ actor, t }, { id }) =>
      t(`action.team.hours.${(await shifts.decideHours(actor.id, id, outcome)).state}`),
    );

  return [
    form('/shifts/mine/hours/new', {
      access: members,
      entity: 'hoursEntry',
      schema: ownHours,
      async describe(context) {
        const all = await teams.seenBy(context.actor).all(context.language);
        const own = all.find(({ id, system }) => !system && context.actor.teamIds.includes(id));
        return {
          title: context.t('hoursEntry.report'),
          intro: context.t('hoursEntry.reportIntro'),
          cancel: '/shifts/mine/hours',
          fields: await fields(teamOptions(context, all)),
          values: { ...today(context), teamId: own?.id },
        };
      },
      async submit({ actor, t }, _, input) {
        allowTeam(actor, input.teamId);
        await shifts.reportHours(actor.id, input);
        return redirect('/shifts/mine/hours', t('hoursEntry.reportedNotice'));
      },
    }),

    form('/shifts/hours/new', {
      access: access.organisers,
      entity: 'hoursEntry',
      schema: newHours,
      describe: async (context) => ({
        title: context.t('hoursEntry.add'),
        cancel: '/shifts/hours',
        fields: { personId: { picker: 'person' }, ...(await fields(await managedTeamOptions(services, context))) },
        values: today(context),
      }),
      async submit({ actor, back, t }, _, input) {
        access.allowHours(actor, input);
        await shifts.addHours(actor.id, input);
        return redirect(back ?? '/shifts/hours/entries', t('form.saved'));
      },
    }),

    deciding('approve', 'approved'),
    deciding('reject', 'rejected'),

    confirmation('/shifts/hours/:id/delete', {
      access: access.hours.remove,
      describe: ({ t }, { reason }) => ({
        title: t('form.deleteTitle', { name: reason }),
        submit: t('form.delete'),
        cancel: '/shifts/mine/hours',
      }),
      async submit({ actor, back, t }, { id, reason }) {
        await shifts.deleteHours(actor.id, id);
        return redirect(back ?? '/shifts/mine/hours', t('form.deleted', { name: reason }));
      },
    }),
  ];
}
