import { ending } from '@guildhall/application/contracts/roles';
import { field } from '@guildhall/application/kernel';
import { rolesPolicy } from '@guildhall/application/roles';
import { codeOptions, form, fresh, type PageRoute, redirect } from '../kernel/index.ts';
import type { RolesAccess, Services } from './access.ts';
import { keyholderWarning } from './keyholders.ts';

export function rolesForms(services: Services, access: RolesAccess): PageRoute[] {
  const { people, roles } = services;
  return [
    form('/roles/new', {
      access: fresh(access.manage),
      entity: 'role',
      schema: access.schemas.newAssignment,
      async describe(context) {
        const grantable = (await access.rolesOn()).filter((role) => rolesPolicy.manageRole(context.actor, role));
        return {
          title: context.t('role.grant'),
          intro: await keyholderWarning(context, services, field.id.safeParse(context.query.personId).data),
          cancel: '/roles',
          values: { personId: context.query.personId },
          fields: {
            personId: { picker: 'person' },
            role: { type: 'select', options: codeOptions(context, 'person.role', grantable) },
            startsAt: { type: 'datetime', optional: true, half: true },
            endsAt: { type: 'datetime', half: true },
            reason: {},
          },
        };
      },
      submit: (context, _, input) =>
        people.holding(input.personId, async () => {
          const { actor, back = '/roles', t } = context;
          if (!(await access.allowGrant(actor, input))) {
            await roles.propose(actor.id, input);
            return redirect(back, t('role.proposedNotice'));
          }
          const { name } = await roles.grant(actor.id, input);
          const warning = await keyholderWarning(context, services, input.personId);
          return redirect(back, `${t('role.granted', { name })} ${warning ?? ''}`.trim());
        }),
    }),

    form('/roles/:id/end', {
      access: access.end,
      entity: 'role',
      schema: ending,
      describe: ({ t }, { name, role }) => ({
        title: t('role.endTitle'),
        intro: t('role.endIntro', { name, role: t(`person.role.${role}`) }),
        submit: t('role.end'),
        danger: true,
        cancel: '/roles',
        fields: { reason: {} },
      }),
      async submit({ actor, back = '/roles', t }, { id, personId }, input) {
        await roles.end(actor.id, id, input);
        // Someone who gives up their own role may no longer be able to open the page that they were on.
        return redirect(personId === actor.id ? '/' : back, t('role.endedNotice'));
      },
    }),
  ];
}
