import { checklistPolicy } from '@guildhall/application/checklist';
import { type Action, type Panel, post, view, type WebModule } from '../kernel/index.ts';

const stepsCard = view<{
  readonly title: string;
  readonly hide: Action;
  readonly steps: readonly { readonly text: string; readonly href: string; readonly done: boolean }[];
}>('checklist/steps');

const checklist: Panel = {
  slot: 'home',
  order: 25,
  async load({ t, actor, offerings: { firstSteps } }) {
    if (!checklistPolicy.see(actor)) return undefined;
    const done = await Promise.all(firstSteps.map(({ isDone }) => isDone(actor)));
    if (done.every(Boolean)) return undefined;
    return stepsCard({
      title: t('checklist.title', { done: done.filter(Boolean).length, count: done.length }),
      hide: post(t('checklist.hide'), '/features/checklist/off'),
      steps: firstSteps.map(({ label, href }, index) => ({ text: t(label), href, done: done[index] === true })),
    });
  },
};

/** The steps are the domains' own, and each is judged by the data. Hiding the list is switching it off. */
export const checklistModule = (): WebModule => ({ panels: [checklist] });
