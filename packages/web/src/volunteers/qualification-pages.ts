import { holdingQuery, newQualification, qualificationChanges } from '@guildhall/application/contracts/volunteers';
import { byId, byText } from '@guildhall/application/kernel';
import { volunteersPolicy } from '@guildhall/application/volunteers';
import {
  choiceFilter,
  deletion,
  type Fields,
  form,
  grid,
  listCard,
  members,
  modal,
  type PageRoute,
  page,
  personCell,
  redirect,
} from '../kernel/index.ts';
import type { Services, VolunteersAccess } from './access.ts';
import { holdingActions, holdingCells } from './cells.ts';

const fields: Fields<typeof newQualification> = {
  name: {},
  description: { type: 'textarea' },
  needsConfirmation: { type: 'checkbox' },
};

export function qualificationPages({ people, volunteers }: Services, access: VolunteersAccess): PageRoute[] {
  return [
    page('/qualifications', members, async ({ t, actor, language }) => {
      const all = (await volunteers.qualifications()).toSorted(byText(({ name }) => name, language));
      const items = all.map(({ id, name, description, needsConfirmation }) => ({
        title: { text: name, ...(volunteersPolicy.organises(actor) && { href: `/qualifications/${id}` }) },
        details: [
          { text: t(needsConfirmation ? 'qualification.confirmed' : 'qualification.selfDeclared'), muted: true },
          description !== null && { text: description },
        ],
        actions: [modal(t('holding.declare'), `/people/${actor.id}/qualifications/new?qualificationId=${id}`)],
      }));
      return {
        title: t('qualification.plural'),
        parent: { text: t('shift.plural'), href: '/shifts' },
        actions: [
          volunteersPolicy.manage(actor) &&
            modal(t('qualification.new'), '/qualifications/new', { icon: 'plus', tone: 'primary' }),
        ],
        main: [listCard({ title: t('qualification.ofShifts'), items, empty: t('qualification.empty') })],
      };
    }),

    page('/qualifications/:id', access.qualification.holders, async (context, qualification) => {
      const [{ t, actor }, { id }] = [context, qualification];
      const manages = volunteersPolicy.manage(actor);
      const holders = await grid(context, {
        schema: holdingQuery,
        filters: {
          confirmed:
            qualification.needsConfirmation && choiceFilter(context, 'holding', 'confirmed', ['true', 'false']),
          qualificationId: false,
          personId: false,
        },
        async load(query) {
          const { total, rows } = await volunteers.listHoldings({ ...query, qualificationId: id });
          const named = byId(await people.getByIds(rows.map(({ personId }) => personId)));
          return { total, rows: rows.map((row) => ({ ...row, person: named.get(row.personId) })) };
        },
        columns: [
          { label: t('person.kind'), cell: ({ person }) => personCell(context, person) },
          { label: t('holding.status'), sort: 'expiresOn', cell: (row) => holdingCells(context, row, qualification) },
        ],
        actions: (row) => holdingActions(context, row, qualification),
        empty: t('qualification.noHolders'),
      });
      return {
        title: qualification.name,
        subtitle: qualification.description ?? undefined,
        parent: { text: t('qualification.plural'), href: '/qualifications' },
        actions: [
          manages && modal(t('form.edit'), `/qualifications/${id}/edit`, { icon: 'pencil' }),
          manages && modal(t('form.delete'), `/qualifications/${id}/delete`, { icon: 'trash', tone: 'danger' }),
        ],
        main: [holders, ...(manages ? await context.panels('history', id) : [])],
      };
    }),

    form('/qualifications/new', {
      access: access.manage,
      entity: 'qualification',
      schema: newQualification,
      describe: ({ t }) => ({
        title: t('qualification.new'),
        cancel: '/qualifications',
        fields,
        values: { needsConfirmation: true },
      }),
      async submit({ actor, t }, _, input) {
        await volunteers.createQualification(actor.id, input);
        return redirect('/qualifications', t('action.qualification.created'));
      },
    }),

    form('/qualifications/:id/edit', {
      access: access.qualification.manage,
      entity: 'qualification',
      schema: qualificationChanges,
      describe: ({ t }, values) => ({
        title: t('qualification.edit'),
        cancel: `/qualifications/${values.id}`,
        fields,
        values,
      }),
      async submit({ actor, t }, { id }, changes) {
        await volunteers.updateQualification(actor.id, id, changes);
        return redirect(`/qualifications/${id}`, t('form.saved'));
      },
    }),

    deletion('/qualifications/:id', {
      access: access.qualification.manage,
      intro: 'qualification.deleteIntro',
      name: ({ name }) => name,
      remove: volunteers.deleteQualification,
      next: '/qualifications',
    }),
  ];
}
