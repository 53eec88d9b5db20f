import { listCard, type Panel } from '../kernel/index.ts';
import type { Services } from './access.ts';
import { managePath, stateCell } from './cells.ts';

/** Only leads get this card. Each camp shows how its latest season stands. */
export function myCampsPanel({ camps }: Services): Panel {
  return {
    slot: 'homeAside',
    order: 40,
    async load(context, personId) {
      const { t, actor, language } = context;
      if (!actor.admitted) return undefined;
      const { rows } = await camps.seenBy(actor).list({ language, leadId: personId });
      if (rows.length === 0) return undefined;
      const seasons = (await camps.seenBy(actor).ownSeasons({ sort: 'year', order: 'desc', limit: 100 })).rows;
      return listCard({
        title: t('camp.mine'),
        empty: t('camp.empty'),
        items: rows.map(({ id, name }) => {
          const latest = seasons.find(({ campId }) => campId === id);
          return {
            title: { text: name, href: managePath(id) },
            details: latest && [{ text: String(latest.year), muted: true }, stateCell(context, latest)],
          };
        }),
      });
    },
  };
}
