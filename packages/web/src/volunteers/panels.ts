import { byId, maximumPageSize } from '@guildhall/application/kernel';
import { volunteersPolicy } from '@guildhall/application/volunteers';
import { listCard, modal, type Panel } from '../kernel/index.ts';
import type { Services } from './access.ts';
import { holdingActions, holdingCells } from './cells.ts';

export function volunteerPanels({ people, volunteers }: Services): Panel[] {
  const profile: Panel['load'] = async (context, personId) => {
    const { t, actor, list, nameOf } = context;
    if (!actor.admitted || !volunteersPolicy.read(actor, { personId })) return undefined;
    const [own] = await volunteers.profilesOf([personId]);
    const writes = volunteersPolicy.write(actor, { personId });
    if (!own || (own.version === 0 && !writes)) return undefined;
    const languages = ((await people.find(personId))?.languages ?? []).map((code) => nameOf('language', code));
    const lines = [
      ['volunteer.field.skills', own.skills],
      ['person.field.languages', list(languages)],
      ['volunteer.field.preferences', own.preferences],
      ['volunteer.field.tags', own.tags.join(', ')],
    ] as const;
    return listCard({
      title: t('volunteer.profile'),
      empty: t('volunteer.profileIntro'),
      actions: [writes && modal(t('form.edit'), `/people/${personId}/volunteer-profile`, { icon: 'pencil' })],
      items: lines.flatMap(([label, text]) => (text ? { title: { text: t(label) }, details: [{ text }] } : [])),
    });
  };

  const qualifications: Panel['load'] = async (context, personId) => {
    const { t, actor } = context;
    const known = byId(await volunteers.qualifications());
    if (known.size === 0 || !actor.admitted || !volunteersPolicy.read(actor, { personId })) return undefined;
    const { rows } = await volunteers.listHoldings({ personId, limit: maximumPageSize });
    const verb = volunteersPolicy.confirm(actor, { personId })
      ? 'award'
      : volunteersPolicy.write(actor, { personId }) && 'new';
    if (rows.length === 0 && !verb) return undefined;
    return listCard({
      title: t('qualification.plural'),
      empty: t('holding.none'),
      actions: [verb && modal(t('form.add'), `/people/${personId}/qualifications/${verb}`, { icon: 'plus' })],
      items: rows.flatMap((row) => {
        const held = known.get(row.qualificationId);
        return held
          ? {
              title: { text: held.name },
              details: holdingCells(context, row, held),
              actions: holdingActions(context, row, held),
            }
          : [];
      }),
    });
  };

  const history: Panel['load'] = async ({ t, actor, date }, personId) => {
    if (!actor.admitted) return undefined;
    const { rows } = await volunteers.listExperiences(personId, { limit: 100 });
    const writes = volunteersPolicy.write(actor, { personId });
    if (rows.length === 0 && !writes) return undefined;
    return listCard({
      title: t('experience.plural'),
      empty: t('experience.empty'),
      actions: [writes && modal(t('form.add'), `/people/${personId}/experiences/new`, { icon: 'plus' })],
      items: rows.map((row) => ({
        title: { text: row.event },
        details: [{ text: date(row.heldOn), muted: true }, row.description !== null && { text: row.description }],
        actions: [
          volunteersPolicy.remove(actor, row) &&
            modal(t('experience.delete', { name: row.event }), `/experiences/${row.id}/delete`, {
              icon: 'trash',
              iconOnly: true,
            }),
        ],
      })),
    });
  };

  return [
    { slot: 'personAside', order: 32, load: qualifications },
    { slot: 'personAside', order: 34, load: profile },
    { slot: 'person', order: 40, load: history },
  ];
}
