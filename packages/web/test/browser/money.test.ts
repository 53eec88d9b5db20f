import { startStripe, stripeKeys } from '../../../infrastructure/test/support/stripe.ts';
import { iban } from '../payments/given.ts';
import { choose, desktop, expectUsable, phone, setUp, test } from '../support/browser.ts';

test.for([
  ['a desktop', desktop],
  ['a phone, in the dark', phone],
])(
  'dues are billed and paid by card on %s',
  { timeout: 300_000 },
  async ([, screen], { guildhall, emptyUrl, openPage, onTestFinished }) => {
    const stripe = await startStripe();
    onTestFinished(stripe.close);
    const site = await guildhall.serve({
      DATABASE_URL: emptyUrl,
      STRIPE_API_URL: stripe.url,
      SECRET_KEY: 'a-key-for-tests-that-protects-nothing',
    });
    const page = await openPage(screen);
    await setUp(page, site);
    const follow = (name) => choose(page.locator('main'), name);
    const press = (name) => page.getByRole('button', { name, exact: true }).click();
    async function see(text) {
      await page.locator('main').getByText(text).filter({ visible: true }).first().waitFor();
      await expectUsable(page);
    }

    await page.goto(`${site.url}/bank-account`);
    await page.getByLabel('IBAN').fill(iban);
    await press('Save');
    await follow('Set the keys');
    await page.getByLabel('Secret key').fill(stripeKeys.secretKey);
    await press('Save');
    await see('Test key');

    await page.goto(`${site.url}/dues`);
    await follow('Add everyone');
    await page.getByRole('dialog').getByLabel('Type of dues').selectOption('Adult (sample)');
    await press('Add');
    await see('Members added');
    await follow('Billing run');
    await see('each is mailed an invoice');
    await press('Issue the invoices');
    await page.getByText('Invoices issued').waitFor();

    await page.goto(site.url);
    await follow('Pay');
    await see('Scan with your banking app');
    // The stand-in has no page to pay on, so the browser is sent straight back, as if from there.
    await page.route('**/card', async (route) => {
      if (route.request().method() !== 'POST') return route.continue();
      stripe.pay((await route.fetch({ maxRedirects: 0 })).headers()['hx-redirect']);
      await route.fulfill({ status: 204, headers: { 'hx-redirect': stripe.sessions[0].success_url } });
    });
    await press('Pay by card');
    await see('The invoice is paid');
    await page.goto(`${site.url}/budget`);
    await see('From the ledger');

    await page.goto(`${site.url}/claims`);
    await see('Paint for the stage');
    await page.goto(`${site.url}/product-labels`);
    await see('Sample Pottery');
  },
);
