import {
  action,
  type Cell,
  link,
  listCard,
  modal,
  type PageRoute,
  page,
  post,
  redirect,
  signedIn,
} from '../kernel/index.ts';
import type { Services } from './access.ts';

/** Where everyone who is not admitted lands. */
export function welcomePages({ onboarding }: Services): PageRoute[] {
  return [
    page('/welcome', signedIn, async ({ actor, t, list }) => {
      const { status, profileComplete, unsigned, unanswered } = await onboarding.checklistOf(actor.id);
      if (status === 'member') return redirect('/');
      const mark = (done: boolean): Cell =>
        done ? { text: t('form.done'), badge: 'green' } : { text: t('onboarding.toDo'), badge: 'yellow' };

      const profile = {
        title: { text: t('onboarding.step.profile') },
        details: [mark(profileComplete)],
        actions: [modal(t('form.edit'), `/people/${actor.id}/edit`, { tone: profileComplete ? undefined : 'primary' })],
      };
      const questions = unanswered
        ? [
            {
              title: { text: t('onboarding.step.answer', { fields: list(unanswered) }) },
              details: [mark(false)],
              actions: [modal(t('form.edit'), `/people/${actor.id}/entry`, { tone: 'primary' })],
            },
          ]
        : [];
      const documents = unsigned.map(({ id, title }) => ({
        title: { text: t('onboarding.step.sign', { title }) },
        details: [mark(false)],
        actions: [link(t('document.read'), `/documents/${id}`, { tone: 'primary' })],
      }));
      const consents =
        documents.length > 0 ? documents : [{ title: { text: t('onboarding.step.consents') }, details: [mark(true)] }];
      const review = {
        title: { text: t('onboarding.step.review') },
        details: [
          status === 'review' || status === 'declined'
            ? ({ text: t(`onboarding.status.${status}`), badge: 'primary' } as const)
            : mark(false),
        ],
        actions: [status === 'ready' && post(t('onboarding.askForReview'), '/welcome/review', { tone: 'primary' })],
      };

      const items = status === 'restricted' ? consents : [profile, ...questions, ...consents, review];
      return {
        title: t('onboarding.welcome'),
        subtitle: t(`onboarding.intro.${status}`),
        main: [listCard({ title: t('onboarding.checklist'), items, empty: '' })],
      };
    }),

    action('/welcome/review', signedIn, ({ actor, t }) =>
      onboarding.requestReview(actor.id).then(() => t('onboarding.askedNotice')),
    ),
  ];
}
