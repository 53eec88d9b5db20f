import { type Feature, type FeaturesService, feature, featureChanges } from '@guildhall/application/contracts/features';
import { featuresPolicy } from '@guildhall/application/features';
import { z } from 'zod';
import {
  action,
  api,
  listCard,
  members,
  type PageContext,
  page,
  post,
  type View,
  type WebModule,
  when,
} from '../kernel/index.ts';

function switches({ t, list }: PageContext, features: readonly Feature[]): View {
  const nameOf = (name: string): string => t(`feature.name.${name}`);
  return listCard({
    title: t('feature.ofThisSite'),
    empty: t('feature.empty'),
    items: features.map(({ name, on, needs, withheld }) => ({
      title: { text: nameOf(name) },
      details: [
        on ? { text: t('feature.on'), badge: 'green' } : { text: t('feature.off'), badge: 'secondary' },
        { text: t(withheld ? 'feature.withheld' : `feature.hint.${name}`), muted: true },
        needs.length > 0 && { text: t('feature.needs', { names: list(needs.map(nameOf)) }), muted: true },
      ],
      actions: [
        !withheld &&
          post(t(on ? 'feature.switchOff' : 'feature.switchOn'), `/features/${name}/${on ? 'off' : 'on'}`, {
            id: `switch-${name}`,
          }),
      ],
    })),
  });
}

export function featuresModule({ features }: { readonly features: FeaturesService }): WebModule {
  const admins = when(featuresPolicy.change);
  return {
    menu: [
      {
        group: 'manage',
        order: 10,
        label: 'feature.plural',
        icon: 'toggle-right',
        href: '/features',
        visible: featuresPolicy.change,
      },
    ],
    pages: [
      page('/features', admins, async (context) => ({
        title: context.t('feature.plural'),
        subtitle: context.t('feature.intro'),
        main: [switches(context, await features.all())],
      })),
      ...[true, false].map((on) =>
        action(`/features/:id/${on ? 'on' : 'off'}`, admins, async ({ actor, params, t }) => {
          const { name } = await features.update(actor.id, params.id, { on });
          return t(on ? 'feature.onNotice' : 'feature.offNotice', { name: t(`feature.name.${name}`) });
        }),
      ),
    ],
    api: [
      api('GET /features', {
        name: 'list',
        summary: 'List the features, and whether each is on',
        access: members,
        response: z.object({ features: z.array(feature).readonly() }),
        handle: async () => ({ features: await features.all() }),
      }),
      api('PATCH /features/:id', {
        name: 'update',
        summary: 'Switch a feature on or off. The operations of one that is off answer 404',
        access: admins,
        body: featureChanges,
        response: feature,
        handle: ({ actor, params, body }) => features.update(actor.id, params.id, body),
      }),
    ],
    subjects: {
      feature: {
        names: async (_actor, ids, { t, has }) =>
          ids.filter((id) => has(`feature.name.${id}`)).map((id) => ({ id, text: t(`feature.name.${id}`) })),
      },
    },
  };
}
