import { shiftQuery } from '@guildhall/application/contracts/shifts';
import { shiftsPolicy } from '@guildhall/application/shifts';
import { factsCard, grid, link, modal, type PageRoute, page, teamCell } from '../kernel/index.ts';
import type { Services, ShiftsAccess } from './access.ts';
import { eventLink, ownAction, placesBadge, rotaLink, shiftLink, stateBadge, whenOf, zoneNote } from './cells.ts';
import { qualificationsCell } from './qualifications.ts';

export function rotaPage(services: Services, access: ShiftsAccess): PageRoute {
  const { shifts, teams } = services;
  return page('/shifts/rotas/:id', access.seeRota, async (context, rota) => {
    const { t, actor } = context;
    const { href } = rotaLink(rota);
    const manages = shiftsPolicy.manage(actor, rota);
    const [event, [team], upcoming, history] = await Promise.all([
      shifts.getEvent(rota.eventId),
      teams.seenBy(actor).getByIds([rota.teamId]),
      shifts.seenBy(actor).ownSignUps(),
      manages ? context.panels('history', rota.id) : [],
    ]);
    const own = new Map(upcoming.map((signUp) => [signUp.shiftId, signUp]));

    const facts = factsCard({
      text: rota.description,
      facts: [
        [t('rota.field.teamId'), team && teamCell(context, team)],
        [t('rota.field.admission'), { text: t(`rota.admission.${rota.admission}`) }],
        [t('rota.field.tags'), !!rota.tags?.length && { text: rota.tags.join(', ') }],
        [t('rota.field.qualificationIds'), await qualificationsCell(services, context, rota.qualificationIds)],
      ],
    });
    const list = await grid(context, {
      title: t('shift.plural'),
      schema: shiftQuery,
      filters: { day: { label: t('form.day'), date: true }, rotaId: false },
      load: (query) => shifts.seenBy(actor).search(event.id, { ...query, rotaId: rota.id }),
      columns: [
        { label: t('shift.field.title'), sort: 'title', cell: shiftLink },
        { label: t('shift.when'), sort: 'startsAt', cell: (shift) => ({ text: whenOf(context, shift) }) },
        {
          label: t('shift.places'),
          cell(shift) {
            const mine = own.get(shift.id);
            return [
              placesBadge(context, shift),
              manages && shift.pending > 0 && { text: t('shift.toDecide', { count: shift.pending }), badge: 'yellow' },
              mine && stateBadge(context, mine),
            ];
          },
        },
      ],
      actions: (shift) => [ownAction(context, shift, own.get(shift.id))],
      empty: t(manages ? 'rota.addShifts' : 'event.noShifts'),
    });
    return {
      title: rota.name,
      subtitle: zoneNote(context, event.timeZone),
      parent: eventLink(event),
      actions: [
        manages && modal(t('shift.new'), `${href}/shifts/new`, { icon: 'plus', tone: 'primary' }),
        manages && modal(t('shift.newSeries'), `${href}/series/new`, { icon: 'repeat' }),
        manages && link(t('rota.roster'), `${href}/roster`, { icon: 'printer' }),
        manages && modal(t('form.edit'), `${href}/edit`, { icon: 'pencil' }),
        manages && modal(t('form.delete'), `${href}/delete`, { icon: 'trash', tone: 'danger' }),
      ],
      main: [facts, list, ...(await context.panels('rota', rota.id)), ...history],
    };
  });
}
