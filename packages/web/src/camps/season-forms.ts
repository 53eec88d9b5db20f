import { type Camp, newSeason, rejection, type Season, seasonChanges } from '@guildhall/application/contracts/camps';
import { z } from 'zod';
import { action, confirmation, type Fields, form, type PageRoute, type Reader, redirect } from '../kernel/index.ts';
import type { CampsAccess, Services } from './access.ts';
import { managePath } from './cells.ts';

const fields: Fields<typeof seasonChanges> = { size: { type: 'integer' }, needs: { type: 'textarea' } };

// A select sends text.
const application = newSeason.extend({
  year: z.preprocess((text) => (text === '' ? undefined : Number(text)), newSeason.shape.year),
});

const naming = ({ name }: Camp, { year }: Season) => ({ name, year: String(year) });

const outcome = ({ t }: Reader, camp: Camp, season: Season): string =>
  t(`camp.now.${season.state}`, naming(camp, season));

export function seasonForms({ camps }: Services, access: CampsAccess): PageRoute[] {
  return [
    form('/camps/:id/seasons/new', {
      access: access.camp.manage,
      entity: 'camp',
      schema: application,
      async describe({ t }, { id }) {
        const options = (await camps.openYears()).map(String).map((year) => ({ value: year, label: year }));
        return {
          title: t('camp.apply'),
          intro: t('camp.applyIntro'),
          submit: t('camp.send'),
          cancel: managePath(id),
          fields: { year: { type: 'select', options }, ...fields },
        };
      },
      submit: async (context, camp, input) =>
        redirect(
          managePath(camp.id),
          outcome(context, camp, await camps.applyForSeason(context.actor.id, camp.id, input)),
        ),
    }),

    form('/camp-seasons/:id/edit', {
      access: access.season.manage,
      entity: 'camp',
      schema: seasonChanges,
      describe: ({ t }, { camp, season }) => ({
        title: t('camp.seasonNamed', naming(camp, season)),
        cancel: managePath(camp.id),
        fields,
        values: season,
      }),
      async submit({ actor, t }, { camp, season }, changes) {
        await camps.updateSeason(actor.id, season.id, changes);
        return redirect(managePath(camp.id), t('form.saved'));
      },
    }),

    ...(['approve', 'fill', 'reopen', 'resubmit'] as const).map((move) =>
      action(
        `/camp-seasons/:id/${move}`,
        move === 'approve' ? access.season.oversee : access.season.manage,
        async (context, { camp, season }) =>
          outcome(context, camp, await camps.moveSeason(context.actor.id, season.id, move)),
      ),
    ),

    form('/camp-seasons/:id/reject', {
      access: access.season.oversee,
      entity: 'camp',
      schema: rejection,
      describe: ({ t }, { camp, season }) => ({
        title: t('camp.seasonNamed', naming(camp, season)),
        submit: t('camp.move.reject'),
        danger: true,
        cancel: managePath(camp.id),
        fields: { reason: { type: 'textarea' } },
      }),
      async submit(context, { camp, season }, input) {
        const rejected = await camps.rejectSeason(context.actor.id, season.id, input);
        return redirect(context.back ?? managePath(camp.id), outcome(context, camp, rejected));
      },
    }),

    confirmation('/camp-seasons/:id/withdraw', {
      access: access.season.manage,
      describe: ({ t }, { camp, season }) => ({
        title: t('camp.withdrawTitle', naming(camp, season)),
        intro: t('camp.withdrawIntro'),
        submit: t('camp.move.withdraw'),
        cancel: managePath(camp.id),
      }),
      async submit(context, { camp, season }) {
        const withdrawn = await camps.moveSeason(context.actor.id, season.id, 'withdraw');
        return redirect(managePath(camp.id), outcome(context, camp, withdrawn));
      },
    }),
  ];
}
