import { newRota, type Rota, rotaChanges } from '@guildhall/application/contracts/shifts';
import { shiftsPolicy } from '@guildhall/application/shifts';
import { admissions } from '@guildhall/domain/shifts';
import {
  codeOptions,
  deletion,
  type Fields,
  form,
  keeping,
  type PageContext,
  type PageRoute,
  redirect,
  teamOptions,
} from '../kernel/index.ts';
import type { Services, ShiftsAccess } from './access.ts';
import { eventLink, rotaLink } from './cells.ts';
import { qualificationsField } from './qualifications.ts';

export function rotaForms(services: Services, access: ShiftsAccess): PageRoute[] {
  const { shifts, teams } = services;

  async function fields(context: PageContext, rota?: Rota): Promise<Fields<typeof newRota>> {
    const all = await teams.seenBy(context.actor).all(context.language);
    const managed = all.filter(({ id }) => shiftsPolicy.manage(context.actor, { teamId: id }));
    const options = keeping(teamOptions(context, managed), rota?.teamId, context.t('rota.sameTeam'));
    return {
      name: {},
      description: { type: 'textarea' },
      teamId: { type: 'select', options, half: true },
      admission: { type: 'select', options: codeOptions(context, 'rota.admission', admissions), half: true },
      tags: { type: 'list' },
      qualificationIds: await qualificationsField(services, context),
    };
  }

  return [
    form('/shifts/events/:id/rotas/new', {
      access: access.organise,
      entity: 'rota',
      schema: newRota,
      describe: async (context, event) => ({
        title: context.t('rota.new'),
        cancel: eventLink(event).href,
        fields: await fields(context),
        values: { admission: 'byApproval' },
      }),
      async submit({ actor, t }, { id }, input) {
        access.allowTeam(actor, input.teamId);
        return redirect(rotaLink(await shifts.createRota(actor.id, id, input)).href, t('rota.createdNotice'));
      },
    }),

    form('/shifts/rotas/:id/edit', {
      access: access.manageRota,
      entity: 'rota',
      schema: rotaChanges,
      describe: async (context, rota) => ({
        title: context.t('rota.edit'),
        cancel: rotaLink(rota).href,
        fields: await fields(context, rota),
        values: rota,
      }),
      async submit({ actor, t }, { id }, changes) {
        access.allowTeam(actor, changes.teamId);
        return redirect(rotaLink(await shifts.updateRota(actor.id, id, changes)).href, t('form.saved'));
      },
    }),

    deletion('/shifts/rotas/:id', {
      access: access.manageRota,
      intro: 'rota.deleteIntro',
      name: ({ name }) => name,
      remove: shifts.deleteRota,
      next: ({ eventId }) => `/shifts/events/${eventId}`,
    }),
  ];
}
