import { SymbolFlags, type Type, TypeFlags, type Symbol as TypeSymbol } from 'typescript/sync';

/** Guildhall makes these, and programs only hand them on. They may therefore gain members, as contracts may. */
const handles: RegExp = /^(\w+Service|Services|Guildhall|Database|Stores|JobQueue)$/;

export function isHandle(type: Type): boolean {
  return [type.getAliasSymbol(), type.getSymbol()].some((symbol) => symbol && handles.test(symbol.name));
}

/** True also of a method that `Pick` took from a contract. */
export function isContractMethod({ declarations }: TypeSymbol, type: Type): boolean {
  const isInContract = declarations.some(({ path }) => /\/application\/(src|dist)\/contracts\//.test(path));
  return isInContract && type.getCallSignatures().length > 0;
}

/** The name of a library's or the language's own class or interface, such as `Promise`. */
export function foreignName(type: Type): string | undefined {
  const symbol = type.getSymbol();
  if (!symbol || !(symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface))) return undefined;
  return symbol.declarations.some(({ path }) => /\/node_modules\/|^bundled:/.test(path)) ? symbol.name : undefined;
}

export const isOptional = ({ flags }: TypeSymbol): boolean => (flags & SymbolFlags.Optional) !== 0;

export const isStructured = (type: Type): boolean =>
  type.isIntersectionType() ? type.getTypes().every(isStructured) : type.isObjectType();

/** A type parameter, or a type that is computed from one, such as its `keyof`. */
export const isGeneric = ({ flags }: Type): boolean =>
  (flags & (TypeFlags.InstantiableNonPrimitive | TypeFlags.Index)) !== 0;

export const alternativesOf = (type: Type): readonly Type[] => (type.isUnionType() ? type.getTypes() : [type]);
