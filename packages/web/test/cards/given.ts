import { startStripe, stripeKeys } from '../../../infrastructure/test/support/stripe.ts';
import { test as base } from '../support/app.ts';

export const test = base.extend({
  async stripe({ clock }, use) {
    const stripe = await startStripe(clock.now);
    await use(stripe);
    await stripe.close();
  },
  appOptions: ({ stripe }, use) =>
    use({ stripeUrl: stripe.url, secretKeys: ['a-key-for-tests-that-protects-nothing'] }),
});

export const connect = (app) => app.cards.connect(null, stripeKeys);
export const start = (app, { id }) =>
  app.cards.start(id, { label: 'Invoice', returnUrl: `https://site.invalid/${id}` });
export const deliver = (app, stripe, events = stripe.events) =>
  Promise.all(events.map((event) => app.cards.receive(event, stripe.sign(event))));
export const amountsOf = async (app, { id }) => (await app.payments.entriesOf(id)).map(({ amount }) => amount);
