import { type Criteria, newSegment } from '@guildhall/application/contracts/segments';
import type { Condition } from '@guildhall/application/kernel';
import { segmentsPolicy } from '@guildhall/application/segments';
import {
  criteriaIn,
  deletion,
  form,
  labelText,
  listCard,
  modal,
  type PageContext,
  type PageRoute,
  page,
  type Reader,
  redirect,
} from '../kernel/index.ts';
import type { SegmentsAccess, Services } from './access.ts';

function described(reader: Reader, conditions: readonly Condition[], criteria: Criteria): string[] {
  return conditions.flatMap(({ name, label, choices }) => {
    const value = criteria[name];
    return value === undefined
      ? []
      : `${labelText(reader, label)}: ${labelText(reader, choices?.find((each) => each.value === value)?.label ?? value)}`;
  });
}

export function segmentPages({ segments }: Services, access: SegmentsAccess): PageRoute[] {
  /** The filters of the directory that the reader came from. */
  async function criteriaOf({ actor, back = '' }: PageContext): Promise<Criteria> {
    const query = Object.fromEntries(new URLSearchParams(back.split('?')[1]));
    const saved = query.segment ? (await segments.get(actor, query.segment)).criteria : {};
    return { ...saved, ...criteriaIn(query), ...(query.status && { status: query.status }) };
  }

  return [
    page('/segments', access.use, async (context) => {
      const { t, actor } = context;
      const conditions = await segments.conditionsFor(actor);
      const items = (await access.list(actor)).map(({ id, name, criteria }) => {
        const lines = described(context, conditions, criteria);
        return {
          title: { text: name, href: lines.length > 0 ? `/people?segment=${id}` : undefined },
          details: (lines.length > 0 ? lines : [t('segment.unusable')]).map((text) => ({ text, muted: true })),
          actions: [
            segmentsPolicy.manage(actor) &&
              modal(t('form.deleteTitle', { name }), `/segments/${id}/delete`, { icon: 'trash', iconOnly: true }),
          ],
        };
      });
      return {
        title: t('segment.plural'),
        subtitle: t('segment.intro'),
        parent: { text: t('person.plural'), href: '/people' },
        main: [listCard({ title: t('segment.saved'), items, empty: t('segment.empty') })],
      };
    }),

    form('/segments/new', {
      access: access.manage,
      entity: 'segment',
      schema: newSegment.pick({ name: true }),
      async describe(context) {
        const lines = described(context, await segments.conditionsFor(context.actor), await criteriaOf(context));
        return {
          title: context.t('segment.new'),
          intro: lines.join(' · ') || context.t('segment.needsCriteria'),
          cancel: '/segments',
          fields: { name: {} },
        };
      },
      async submit(context, _, { name }) {
        const { id } = await access.create(context.actor, { name, criteria: await criteriaOf(context) });
        return redirect(`/people?segment=${id}`, context.t('form.saved'));
      },
    }),

    deletion('/segments/:id', {
      access: access.remove,
      intro: 'segment.deleteIntro',
      name: ({ name }) => name,
      remove: segments.delete,
      next: '/segments',
    }),
  ];
}
