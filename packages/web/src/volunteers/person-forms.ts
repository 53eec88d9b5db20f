import { claim, newExperience, profileChanges } from '@guildhall/application/contracts/volunteers';
import { action, confirmation, form, type PageRoute, redirect, sortedOptions, textOf } from '../kernel/index.ts';
import type { Services, VolunteersAccess } from './access.ts';

export function personForms({ volunteers }: Services, access: VolunteersAccess): PageRoute[] {
  const claiming = (url: string, verb: 'declare' | 'award'): PageRoute =>
    form(url, {
      access: verb === 'award' ? access.person.award : access.person.write,
      entity: 'holding',
      schema: claim,
      async describe(context, { personId }) {
        const options = (await volunteers.qualifications()).map(({ id, name }) => ({ value: id, label: name }));
        return {
          title: context.t('holding.add'),
          cancel: `/people/${personId}`,
          fields: {
            qualificationId: { type: 'select', options: sortedOptions(context, options) },
            expiresOn: { type: 'date' },
          },
          values: { qualificationId: context.query.qualificationId },
        };
      },
      async submit({ actor, back, t }, { personId }, input) {
        const { qualificationId, confirmedAt } = await volunteers[verb](actor.id, personId, input);
        const waits = confirmedAt === null && (await volunteers.getQualification(qualificationId)).needsConfirmation;
        return redirect(back ?? `/people/${personId}`, t(waits ? 'holding.waitsNotice' : 'form.saved'));
      },
    });

  return [
    claiming('/people/:id/qualifications/new', 'declare'),
    claiming('/people/:id/qualifications/award', 'award'),

    action('/holdings/:id/confirm', access.holding.confirm, async ({ actor, query, t }, { id }) => {
      await volunteers.confirmHolding(actor.id, id, Number(textOf(query, 'version')) || undefined);
      return t('action.person.qualificationConfirmed');
    }),

    confirmation('/holdings/:id/remove', {
      access: access.holding.remove,
      describe: async ({ t }, { personId, qualificationId }) => ({
        title: t('holding.removeTitle', { name: (await volunteers.getQualification(qualificationId)).name }),
        intro: t('holding.removeIntro'),
        submit: t('holding.remove'),
        cancel: `/people/${personId}`,
      }),
      async submit({ actor, back, t }, { id, personId }) {
        await volunteers.removeHolding(actor.id, id);
        return redirect(back ?? `/people/${personId}`, t('action.person.qualificationRemoved'));
      },
    }),

    form('/people/:id/volunteer-profile', {
      access: access.person.write,
      entity: 'volunteer',
      schema: profileChanges,
      describe: async ({ t }, { personId }) => ({
        title: t('volunteer.profile'),
        intro: t('volunteer.profileIntro'),
        cancel: `/people/${personId}`,
        fields: { skills: { type: 'textarea' }, preferences: { type: 'textarea' }, tags: { type: 'list' } },
        values: (await volunteers.profilesOf([personId]))[0],
      }),
      async submit({ actor, back, t }, { personId }, changes) {
        await volunteers.updateProfile(actor.id, personId, changes);
        return redirect(back ?? `/people/${personId}`, t('form.saved'));
      },
    }),

    form('/people/:id/experiences/new', {
      access: access.person.write,
      entity: 'experience',
      schema: newExperience,
      describe: ({ t }, { personId }) => ({
        title: t('experience.new'),
        intro: t('experience.newIntro'),
        cancel: `/people/${personId}`,
        fields: { event: {}, heldOn: { type: 'date' }, description: { type: 'textarea' } },
      }),
      async submit({ actor, t }, { personId }, input) {
        await volunteers.addExperience(actor.id, personId, input);
        return redirect(`/people/${personId}`, t('form.saved'));
      },
    }),

    confirmation('/experiences/:id/delete', {
      access: access.experience,
      describe: ({ t }, { event, personId }) => ({
        title: t('form.deleteTitle', { name: event }),
        submit: t('form.delete'),
        cancel: `/people/${personId}`,
      }),
      async submit({ actor, t }, { id, event, personId }) {
        await volunteers.removeExperience(actor.id, id);
        return redirect(`/people/${personId}`, t('form.deleted', { name: event }));
      },
    }),
  ];
}
