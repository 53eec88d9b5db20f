import { checklistPolicy } from '@guildhall/application/checklist';
import { listCard, type Panel, post, type WebModule } from '../kernel/index.ts';

const checklist: Panel = {
  slot: 'home',
  order: 25,
  async load({ t, actor, offerings: { firstSteps } }) {
    if (!checklistPolicy.see(actor)) return undefined;
    const done = await Promise.all(firstSteps.map(({ isDone }) => isDone(actor)));
    if (done.every(Boolean)) return undefined;
    return listCard({
      title: t('checklist.title', { done: done.filter(Boolean).length, count: done.length }),
      actions: [post(t('checklist.hide'), '/features/checklist/off')],
      items: firstSteps.map(({ label, href }, index) =>
        done[index]
          ? { title: { text: t(label), muted: true }, details: [{ text: t('checklist.done'), badge: 'green' }] }
          : { title: { text: t(label), href } },
      ),
      empty: '',
    });
  },
};

/** The steps are the domains' own, and each is judged by the data. Hiding the list is switching it off. */
export const checklistModule = (): WebModule => ({ panels: [checklist] });
