import { byId } from '@guildhall/application/kernel';
import { listCard, type Panel } from '../kernel/index.ts';
import type { Services } from './access.ts';
import { durationOf, rotaLink, shiftLink, whenOf } from './cells.ts';
import { ownOffersCard } from './offer-cards.ts';

const shown = 8;

export function shiftPanels(services: Services): Panel[] {
  const { shifts } = services;
  return [
    {
      slot: 'home',
      order: 14,
      covers: 'shiftOffer',
      load: async (context) => (await ownOffersCard(services, context))[0],
    },
    {
      slot: 'person',
      order: 20,
      async load(context, personId) {
        const { t, actor } = context;
        if (!actor.admitted) return undefined;
        const [
          places,
          {
            rows: [hours],
          },
        ] = await Promise.all([shifts.seenBy(actor).placesOf(personId), shifts.seenBy(actor).hours({ personId })]);
        if (places.length === 0 && !hours?.worked) return undefined;
        const more = [
          places.length > shown && t('shift.andMore', { count: places.length - shown }),
          hours?.worked && t('hoursEntry.workedSoFar', { time: durationOf(context, hours.worked) }),
        ].filter(Boolean);
        return listCard({
          title: t('shift.plural'),
          empty: t('shift.noneComing'),
          more: more.length > 0 && { text: more.join(' '), muted: true },
          items: places.slice(0, shown).map(({ shift }) => ({
            title: shiftLink(shift),
            details: [{ text: whenOf(context, shift) }, { text: shift.eventName, muted: true }],
          })),
        });
      },
    },
    {
      slot: 'team',
      order: 35,
      async load({ t, actor }, teamId) {
        const rotas = await shifts.seenBy(actor).rotasOfTeam(teamId);
        if (rotas.length === 0) return undefined;
        const events = byId(await shifts.currentEvents());
        const items = rotas.map((rota) => ({
          title: rotaLink(rota),
          details: [{ text: events.get(rota.eventId)?.name ?? '', muted: true }],
        }));
        return listCard({ title: t('rota.plural'), items, empty: '' });
      },
    },
  ];
}
