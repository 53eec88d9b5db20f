import { budgetPolicy } from '@guildhall/application/budget';
import type { RecordKind } from '@guildhall/application/contracts/budget';
import type { Money } from '@guildhall/domain/kernel';
import type { Reader, Subject, WebModule } from '../kernel/index.ts';
import { budgetAccess, type Services } from './access.ts';
import { changesPage } from './changes-page.ts';
import { deletions } from './deletions.ts';
import { detailPages } from './detail-pages.ts';
import { itemForms } from './item-forms.ts';
import { itemsApi } from './items-api.ts';
import { linkTo } from './paths.ts';
import { sourceName } from './sales-cards.ts';
import { structureApi } from './structure-api.ts';
import { structureForms } from './structure-forms.ts';
import { yearForms } from './year-forms.ts';
import { yearPages } from './year-pages.ts';
import { yearsApi } from './years-api.ts';

const asMoney = (reader: Reader, value: Money): string => reader.money(value);
const asDate = (reader: Reader, value: string): string => reader.date(value);

export function budgetModule(services: Services): WebModule {
  const access = budgetAccess(services);

  // Only the audit log names these records, and whoever reads that reads the whole budget.
  const subject = (kind: RecordKind): Subject => ({
    names: async (actor, ids) =>
      budgetPolicy.readAll(actor)
        ? (await services.budget.seenBy(actor).namesOf(kind, ids)).map((record) => ({
            id: record.id,
            ...linkTo(kind, record),
          }))
        : [],
  });

  return {
    menu: [{ group: 'money', order: 50, label: 'budget.title', icon: 'coins', href: '/budget' }],
    pages: [yearPages, detailPages, changesPage, yearForms, structureForms, itemForms, deletions].flatMap((routes) =>
      routes(services, access),
    ),
    api: [yearsApi, structureApi, itemsApi].flatMap((routes) => routes(services, access)),
    subjects: {
      budgetYear: { ...subject('year'), formats: { startsOn: asDate, endsOn: asDate } },
      budgetGroup: subject('group'),
      budgetCategory: { ...subject('category'), formats: { source: sourceName } },
      budgetItem: { ...subject('item'), formats: { planned: asMoney, actual: asMoney } },
    },
  };
}
