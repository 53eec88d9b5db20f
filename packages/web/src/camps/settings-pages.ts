import { type CampSettings, campSettingsChanges } from '@guildhall/application/contracts/camps';
import { defaultSettings } from '@guildhall/domain/camps';
import { z } from 'zod';
import { factsCard, factsOf, form, modal, type PageRoute, page, type Reader, redirect } from '../kernel/index.ts';
import type { CampsAccess, Services } from './access.ts';

const path = '/camp-settings';

export const yearsText = ({ t, list }: Reader, years: readonly number[]): string =>
  years.length > 0 ? list(years.map(String)) : t('campSettings.noYears');

// Ticking no year closes applications, so the default needs a box of its own.
const settingsForm = z.object({
  publicYear: campSettingsChanges.shape.publicYear,
  rolling: z.boolean(),
  openYears: z.array(z.string().regex(/^\d{4}$/)).max(10),
  nameLockOn: campSettingsChanges.shape.nameLockOn,
  version: campSettingsChanges.shape.version,
});

const yearsToOffer = ({ thisYear, openYears }: CampSettings): string[] =>
  [...new Set([thisYear, thisYear + 1, thisYear + 2, ...(openYears ?? [])])].map(String).sort();

export function settingsPages({ camps }: Services, access: CampsAccess): PageRoute[] {
  return [
    page(path, access.settings, async (context) => {
      const { t, actor } = context;
      const { publicYear, nameLockOn } = await camps.getSettings();
      const facts = factsOf(context, 'campSettings', {
        publicYear: { text: publicYear === null ? t('campSettings.everyYear') : String(publicYear) },
        openYears: { text: yearsText(context, await camps.openYears()) },
        nameLockOn: { text: nameLockOn === null ? t('campSettings.neverLocked') : context.date(nameLockOn) },
      });
      return {
        title: t('campSettings.kind'),
        parent: { text: t('camp.plural'), href: '/camps' },
        actions: [modal(t('form.edit'), `${path}/edit`, { icon: 'pencil' })],
        main: [factsCard({ facts }), ...(await context.panels('campSettings', actor.id))],
        aside: await context.panels('history', defaultSettings.id),
      };
    }),

    form(`${path}/edit`, {
      access: access.settings,
      entity: 'campSettings',
      schema: settingsForm,
      async describe({ t }) {
        const settings = await camps.getSettings();
        return {
          title: t('campSettings.kind'),
          cancel: path,
          fields: {
            publicYear: { type: 'integer' },
            rolling: { type: 'checkbox' },
            openYears: {
              type: 'checkboxes',
              options: yearsToOffer(settings).map((value) => ({ value, label: value })),
            },
            nameLockOn: { type: 'date' },
          },
          values: { ...settings, rolling: settings.openYears === null },
        };
      },
      async submit({ actor, t }, _, { rolling, openYears, ...changes }) {
        const isDefault = rolling && openYears.length === 0;
        await camps.updateSettings(actor.id, { ...changes, openYears: isDefault ? null : openYears.map(Number) });
        return redirect(path, t('form.saved'));
      },
    }),
  ];
}
