import type { RecordKind } from '@guildhall/application/contracts/budget';
import type { Id } from '@guildhall/domain/kernel';

const folders: Readonly<Record<RecordKind, string>> = {
  year: 'years',
  group: 'groups',
  category: 'categories',
  item: 'items',
};

export const pathTo = (kind: RecordKind, { id }: { readonly id: Id }): string => `/budget/${folders[kind]}/${id}`;

export const linkTo = (
  kind: RecordKind,
  record: { readonly id: Id; readonly name: string },
): { readonly text: string; readonly href: string } => ({ text: record.name, href: pathTo(kind, record) });
