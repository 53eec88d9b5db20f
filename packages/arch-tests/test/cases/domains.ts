import { type Case, type Cases, code, file, json, template, together, wired } from '../fixture/case.ts';
import { spellings } from './spellings.ts';

/** A domain that is allowed the contracts in `allowed`, and uses those in `used`. */
const domain = (name: string, allowed: string[], used: string[]): Case => ({
  files: {
    ...wired(name, allowed).files,
    [`packages/application/src/contracts/${name.replace('»', '')}.ts`]: '',
    [`packages/application/src/${name.replace('»', '')}/service.ts`]: used
      .map((each) => `import '../contracts/${each}.ts';`)
      .join('\n'),
  },
});

export const domainCases: Cases = {
  'domain-isolation': {
    rejects: {
      ...spellings('domain/orders', '../stock/index.ts'),
      'in application': code('application/orders', "import '../stock/policy.ts';"),
      'in infrastructure': code('infrastructure/orders', "import { items } from '../stock/tables.ts';"),
      'in web': code('web/orders', "import '../stock/index.ts';"),
      'across layers': code('application/orders', "import type { Item } from '@guildhall/domain/stock';"),
      "another domain's policy": code('web/orders', "import { stockPolicy } from '@guildhall/application/stock';"),
      "another domain's contract in infrastructure": code(
        'infrastructure/orders',
        "import '@guildhall/application/contracts/stock';",
      ),
      'a domain whose name begins the same': together(
        file('domain/ordersPLANT/index.ts', ''),
        code('domain/orders', "import '../ordersPLANT/index.ts';"),
      ),
      'the extension of the compiled file': code('domain/orders', "import '../stock/index.js';"),
      'a JSON file': together(
        file('web/stock/PLANT.json', '{}'),
        code('web/orders', "import x from '../stock/PLANT.json' with { type: 'json' };"),
      ),
      'a triple-slash reference': file('domain/orders/PLANT.ts', '»/// <reference path="../stock/index.ts" />'),
      'a subpath alias': together(
        json('packages/web/package.json', { imports: { '#PLANT': './src/stock/index.ts' } }),
        code('web/orders', "import '#PLANT';"),
      ),
      'a detour through a file outside any domain': together(
        file('domain/PLANT.ts', "export * from './stock/index.ts';"),
        code('domain/orders', "import '../PLANT.ts';"),
      ),
      'a detour through what was released': together(
        file('application/released/PLANT.ts', "export * from '../stock/index.ts';"),
        code('application/orders', "import '../released/PLANT.ts';"),
      ),
      'a detour through main': code('web/stock', "import '../main/index.ts';"),
    },
    accepts: {
      'its own domain in other layers': code(
        'infrastructure/orders',
        "import '@guildhall/domain/orders';",
        "import '@guildhall/application/contracts/orders';",
      ),
      'its own domain from a subfolder': code('domain/orders/parts', "import '../index.ts';"),
    },
  },
  'kernel-independence': {
    rejects: {
      'a detour to a domain': code('domain/kernel', "export * from '../stock/index.ts';"),
      'a contract': code('web/kernel', "import type { StockService } from '@guildhall/application/contracts/stock';"),
      main: code('web/kernel', "import '../main/index.ts';"),
    },
    accepts: { 'an inner kernel': code('web/kernel', "import '@guildhall/domain/kernel';") },
  },
  'contract-independence': {
    rejects: {
      "a detour to another domain's entity": code(
        'application/contracts',
        "export type { Item } from '@guildhall/domain/stock';",
      ),
      'another contract': code('application/contracts', "export * from './stock.ts';"),
      'its own ports': together(
        file('application/PLANT/ports.ts', ''),
        code('application/contracts', "import '../PLANT/ports.ts';"),
      ),
    },
    accepts: {
      'its own entities and the kernels': together(
        wired('PLANT'),
        file('domain/PLANT/index.ts', ''),
        code('application/contracts', "import '@guildhall/domain/PLANT';", "import '../kernel/index.ts';"),
      ),
    },
  },
  'own-templates': {
    rejects: {
      'a path from the root': template("<%~ include('/stock/views/list') %>"),
      'a name in a page': code('web/orders', "view<Model>('stock/list');"),
      'a relative path': template("<%~ include('../../stock/views/list') %>"),
    },
    accepts: {
      "its own and the kernel's": template("<%~ include('./row') %><%~ include('/kernel/views/grid') %>"),
      "a link to another domain's page": code('web/orders', "redirect('/stock/list');"),
    },
  },
  'file-cycles': {
    rejects: {
      'a cycle of types': together(
        code('domain/orders', "import type { B } from './PLANT-b.ts';"),
        file('domain/orders/PLANT-b.ts', "import type { A } from './PLANT.ts';"),
      ),
    },
    accepts: {
      'two routes to one file': together(
        code('domain/orders', "import './PLANT-b.ts';", "import './index.ts';"),
        file('domain/orders/PLANT-b.ts', "import './index.ts';"),
      ),
    },
  },
  'declared-domains': {
    rejects: {
      'a folder': file('web/PLANT/index.ts', '»'),
      'a contract': file('application/contracts/PLANT.ts', '»'),
      'a main folder outside web': file('application/main/index.ts', '»'),
      'a domain without source': wired('»PLANT'),
      'a domain on no list': together(wired('»PLANTunlisted'), file('web/PLANTunlisted/index.ts', '')),
      'a name that is not a plain word': domain('»PLANT-x', [], []),
    },
    accepts: { 'a domain in web alone': together(wired('PLANT'), file('web/PLANT/index.ts', '')) },
  },
  'allowed-contracts': {
    rejects: {
      'a contract that is not listed': code(
        'application/stock',
        "import type { OrdersService } from '../contracts/orders.ts';",
      ),
      "one by the package's own name": code('application/stock', "import '@guildhall/application/contracts/orders';"),
    },
    accepts: {
      'its own and a listed one': code(
        'application/orders',
        "import '../contracts/orders.ts';",
        "import '../contracts/stock.ts';",
      ),
    },
  },
  'used-allowances': {
    rejects: {
      'an allowance that nothing uses': domain('PLANT', ['orders', '»stock'], ['orders']),
      'one that only a page uses': together(
        domain('PLANT', ['»stock'], []),
        file('web/PLANT/index.ts', "import '@guildhall/application/contracts/stock';"),
      ),
    },
    accepts: { 'one that is used': domain('PLANT', ['stock'], ['stock']) },
  },
  'domain-cycles': {
    rejects: {
      'a cycle of three': together(
        wired('»PLANTa', ['PLANTb']),
        wired('PLANTb', ['PLANTc']),
        wired('PLANTc', ['PLANTa']),
      ),
    },
    accepts: { 'two routes to one domain': domain('PLANT', ['orders', 'stock'], ['orders', 'stock']) },
  },
};
