import { type Cases, code, file, json, src, template, together } from '../fixture/case.ts';

export const inputAndOutputCases: Cases = {
  'injected-clock': {
    rejects: {
      'Date.now': code('domain/orders', 'Date.now();'),
      'new Date': code('web/main', 'new Date();'),
      'new Date without brackets': code('infrastructure/kernel', 'new Date;'),
      'Date as a function': code('web/orders', 'Date(0);'),
      'a computed member': code('web/orders', "globalThis.Date['now']();"),
      'an alias': code('web/orders', 'const Moment = Date;', 'new Moment();'),
      'a destructured now': code('web/orders', 'const { now } = Date;', 'now();'),
      'now as a value': code('web/orders', 'export const clock = { now: Date.now };'),
      'Temporal.Now': code(
        'application/orders',
        "import { Temporal as T } from 'temporal-polyfill';",
        'T.Now.instant();',
      ),
      'a format of no date': code('web/orders', "const day = new Intl.DateTimeFormat('en');", 'day.format();'),
      'a read whose exception has expired': together(
        code('web/orders', 'Date.now();'),
        json('arch-exceptions.json', [
          { rule: 'injected-clock', file: src('web/orders/PLANT.ts'), reason: 'Old', expires: '2001-01-01' },
        ]),
      ),
      'a template': template('<%= new Date().getFullYear() %>'),
    },
    accepts: {
      'given instants and durations': code(
        'web/orders',
        "new Intl.DateTimeFormat('en').format(new Date(Date.parse(clock.now())));",
        "performance.now(); 'Date.now()'; // new Date()",
      ),
      'its owner': file('infrastructure/kernel/system.ts', 'Date.now();'),
    },
  },
  'injected-configuration': {
    rejects: {
      'process.env': code('web/main', 'process.env.PORT;'),
      'a computed member': code('infrastructure/orders', "globalThis.process['env'];"),
      'a member chosen at run time': code('infrastructure/orders', 'process[name];'),
      'a destructured env': code('web/orders', 'const { env } = process;', 'env.PORT;'),
      'an imported env': code('web/orders', "import { env as settings } from 'node:process';", 'settings.PORT;'),
      'an imported process': code('web/orders', "import running from 'process';", 'running.env;'),
      'a re-export': code('web/kernel', "export { env } from 'node:process';"),
      'a template': template('<%= process.env.PORT %>'),
    },
    accepts: {
      'the rest of process': code('web/main', "process.exit(); 'process.env'; ((process) => process.env)(job);"),
      'its owner': file('web/main/configuration.ts', 'process.env.PORT;'),
    },
  },
  'escaped-output': {
    rejects: {
      'a raw value': template('<% for (const row of it.rows) { // each %>', '»<%~ row.name %>', '<% } %>'),
      'a raw tag that trims': template('<%-~ it.name -%>'),
      'a value joined to a partial': template("<%~ include('./row') + it.name %>"),
      'a value in one branch': template("<%~ it.plain ? it.name : icon('x') %>"),
      'a body outside a layout': template('<%~ it.body %>'),
      'a function that is only called icon': template('<% const icon = (text) => text %>', '<%~ icon(it.name) %>'),
      "Eta's output function": template('<% output(it.name) %>'),
      "Eta's buffer": template('<% __eta.res += it.name %>'),
      'escaping turned off': code('web/kernel', 'new Eta({ autoEscape: false });'),
    },
    accepts: {
      'partials, icons and escaped values': template(
        "<%~ include('./row', { name: it.name }) %><%~ icon('user') %><%= it.name %>",
        "<% if (it.a) { %>~<% } else { /* <%~ it.name %> */ %><%= '<%~ it.name' %><% } %>",
      ),
      "a layout's body": file('web/kernel/views/layout.eta', '<%~ it.body %>'),
    },
  },
};
