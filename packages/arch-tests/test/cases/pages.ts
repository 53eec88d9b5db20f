import { type Case, type Cases, code, file, template, together, wired } from '../fixture/case.ts';

const script = (line: string): Case => file('web/orders/assets/PLANT.js', `\n»${line}`);
const page = (...lines: string[]): Case => code('web/orders', ...lines);
const locales = (en: object, es: object | string = en): Case => ({
  files: {
    'packages/web/src/PLANT/locales/en.json': en,
    'packages/web/src/PLANT/locales/es.json': es,
    ...wired('PLANT').files,
  },
});
const form = "form('/x', { entity: 'order', describe: async () => ({ fields: await fields() }) });";

export const pageCases: Cases = {
  'safe-browser-code': {
    rejects: {
      innerHTML: script('box.innerHTML = name;'),
      'the same in a shared asset': { files: { 'packages/web/assets/PLANT.js': "»box['innerHTML'] += name;" } },
      'markup that is inserted': script("box.insertAdjacentHTML('beforeend', name);"),
      eval: script('window.eval(text);'),
      'a fetch to another origin': script("fetch('https://example.org/count');"),
      'a fetch to who knows where': script('fetch(box.dataset.url);'),
      'a slash before who knows what': script("fetch('/' + path);"),
      'a picture from elsewhere': script("new Image().src = '//example.org/pixel';"),
      'a script in a template': template('<script>alert(1)</script>'),
      'a handler in an attribute': template('<button onclick="go()">'),
    },
    accepts: {
      'text, and a path on this site': script(
        "box.textContent = await (await fetch('/orders/' + id)).text(); // innerHTML",
      ),
      'an asset in a template': template(
        '<script src="<%= it.assetUrls.x %>"></script><a href="https://example.org">on=</a>',
      ),
    },
  },
  'known-messages': {
    rejects: {
      'a key': page("t(paid ? 'order.title' : 'odrer.title');"),
      'a key in a template': template("<%= it.t('order.missing') %>"),
      'a family of keys': page('t(`order.colour.$' + '{colour}`);'),
      "a rule's code": code('domain/orders', "throw new RuleViolation('order.tooLate');"),
      'an audit action': code('application/orders', "audit.record({ action: 'order.lost' });"),
      "a field's label": page(
        'const shared = { note: {} };',
        'async function fields() { return { ...shared, colour: {} }; }',
        form,
      ),
      "a feature's name": together(wired('»PLANT', [], "feature: 'PLANT',"), file('web/PLANT/index.ts', '')),
      'a translation': locales({ 'PLANT.title': 'A' }, '»{}'),
    },
    accepts: {
      'keys that exist': page("t('order.title'); t(`order.field.$" + '{name}`);'),
      'a field that is left out': page('const fields = () => ({ note: {}, colour: false });', form),
      'the name of an event': code('application/orders', "const placed = { name: 'order.placed' };"),
      'a key in every language': locales({ 'PLANT.title': 'A' }),
    },
  },
  'known-slots': {
    rejects: {
      'a slot': page("const panel = { slot: 'ordr' };"),
      'a picker': page("const field = { picker: 'itme' };"),
    },
    accepts: {
      'those that another domain offers': together(
        page("const panel = { slot: 'item' }, field = { picker: 'item' };"),
        code('web/stock', "context.panels('item', id); const module = { pickers: { item } };"),
      ),
    },
  },
};
