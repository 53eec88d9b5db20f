import { type Checker, type Signature, type Type, TypeFlags, type TypeReference } from 'typescript/sync';
import {
  alternativesOf,
  foreignName,
  isContractMethod,
  isGeneric,
  isHandle,
  isOptional,
  isStructured,
} from './type-kinds.ts';

/** Whether Guildhall gives a value to the program, or takes it from the program. Parameters turn this round. */
type Flow = 'given' | 'taken';

/** Each break starts with the path to it, such as `(0).tasks.get is newly required`. */
export type CompareTypes = (was: Type, is: Type, flow: Flow) => readonly string[];

const under = (path: string, breaks: readonly string[]): string[] => breaks.map((each) => path + each);

/**
 * Walks two types together, and has the compiler judge the leaves. Assignability of the whole would not do: it lets a
 * method's parameter narrow and an optional field vanish, and it would not let a contract gain a method.
 */
export function typeComparer(checker: Checker): CompareTypes {
  const known = new Map<string, readonly string[]>();

  const compare: CompareTypes = (was, is, flow) => {
    if (was.isErrorType() || is.isErrorType()) return [' does not resolve'];
    const key = `${was.id} ${is.id} ${flow}`;
    if (was.id !== is.id && !known.has(key)) {
      // A type that refers to itself is sound there until something else is found wrong.
      known.set(key, []);
      known.set(key, breaksOf(was, is, flow));
    }
    return known.get(key) ?? [];
  };

  const changed = (was: Type, is: Type): string[] => [
    ` was ${checker.typeToString(was)}, and is ${checker.typeToString(is)}`,
  ];

  function breaksOf(was: Type, is: Type, flow: Flow): readonly string[] {
    if (was.isStringLiteralType() && is.isStringLiteralType())
      return was.value === is.value ? [] : [` was "${was.value}"`];
    if (flow === 'taken' && isHandle(was) && isHandle(is)) return [];
    if (was.isUnionType() || is.isUnionType()) return unionBreaks(was, is, flow);
    if (was.isTypeParameter() && is.isTypeParameter()) return constraintBreaks(was, is, flow);
    // What is computed from a type parameter is judged where that has a value.
    if (isGeneric(was) && isGeneric(is)) return [];
    if (isStructured(was) && isStructured(is)) return structureBreaks(was, is, flow);
    if (was.isIntersectionType() && is.isIntersectionType() && was.getTypes().length === is.getTypes().length)
      return was.getTypes().flatMap((part, index) => compare(part, is.getTypes()[index] as Type, flow));
    // A constant, such as a limit, may take another value.
    if (flow === 'given' && was.isNumberLiteralType() && is.isNumberLiteralType()) return [];
    return assignmentBreaks(was, is, flow);
  }

  function assignmentBreaks(was: Type, is: Type, flow: Flow): readonly string[] {
    const fits = flow === 'given' ? checker.isTypeAssignableTo(is, was) : checker.isTypeAssignableTo(was, is);
    return fits ? [] : changed(was, is);
  }

  function constraintBreaks(was: Type, is: Type, flow: Flow): readonly string[] {
    const [before, now] = [was, is].map((type) => checker.getBaseConstraintOfType(type) ?? checker.getUnknownType());
    return compare(before as Type, now as Type, flow);
  }

  function unionBreaks(was: Type, is: Type, flow: Flow): readonly string[] {
    const [before, now] = [alternativesOf(was), alternativesOf(is)];
    const fits = (old: Type, next: Type): boolean => compare(old, next, flow).length === 0;
    const lost = before.filter((old) => !now.includes(old) && !now.some((next) => fits(old, next)));
    // An answer may gain a state or a variant, but may not lose one, and may not become null.
    const isNewCase = (next: Type): boolean =>
      next.isStringLiteralType()
        ? before.some((old) => old.isStringLiteralType())
        : isStructured(next) && before.filter(isStructured).length > 1;
    const isSound =
      flow === 'taken'
        ? lost.length === 0
        : !lost.some((old) => old.isStringLiteralType() || isStructured(old)) &&
          now.every((next) => before.includes(next) || isNewCase(next) || before.some((old) => fits(old, next)));
    if (isSound) return [];
    const [[old, ...others], [next, ...more]] = [lost, now.filter(isStructured)];
    const isOneChanged = old && next && isStructured(old) && others.length + more.length === 0;
    return isOneChanged ? compare(old, next, flow) : changed(was, is);
  }

  function structureBreaks(was: Type, is: Type, flow: Flow): readonly string[] {
    const member = (name: string, way: Flow): string[] => {
      const [before, now] = [was.getProperty(name), is.getProperty(name)];
      if (!before || !now) return changed(was, is);
      return under(`.${name}`, compare(checker.getTypeOfSymbol(before), checker.getTypeOfSymbol(now), way));
    };
    if (was.getProperty('_zod')) {
      // The schema of an answer may gain fields. That of an input is also judged by the method that takes it.
      const input = member('_input', 'taken').filter((each) => !each.endsWith('newly required'));
      return [...input, ...member('_output', flow)];
    }
    const [element, elementNow] = [was, is].map((type) => checker.isArrayLikeType(type) && type.getNumberIndexType());
    const isPositional =
      was.isTupleType() && !(element && alternativesOf(element).every((each) => each.isLiteralType()));
    if (element && elementNow && !isPositional) {
      const [source, target] = flow === 'given' ? [is, was] : [was, is];
      const turnsReadonly = target.getProperty('push') && !source.getProperty('push');
      return turnsReadonly ? changed(was, is) : under('[]', compare(element, elementNow, flow));
    }
    const name = foreignName(was);
    const isSameGeneric = isPositional ? is.isTupleType() : name !== undefined && name === foreignName(is);
    if (isSameGeneric && was.isTypeReference() && is.isTypeReference()) return argumentBreaks(was, is, flow);
    if (name || isPositional) return assignmentBreaks(was, is, flow);
    return [...propertyBreaks(was, is, flow), ...indexBreaks(was, is, flow), ...callBreaks(was, is, flow)];
  }

  function argumentBreaks(was: TypeReference, is: TypeReference, flow: Flow): readonly string[] {
    const [before, now] = [checker.getTypeArguments(was), checker.getTypeArguments(is)];
    if (before.length !== now.length) return assignmentBreaks(was, is, flow);
    return before.flatMap((type, index) => compare(type, now[index] as Type, flow));
  }

  function propertyBreaks(was: Type, is: Type, flow: Flow): string[] {
    const before = new Map(was.getProperties().map((symbol) => [symbol.name, symbol]));
    const now = new Map(is.getProperties().map((symbol) => [symbol.name, symbol]));
    return [...new Set([...before.keys(), ...now.keys()])].flatMap((name) => {
      const [old, next] = [before.get(name), now.get(name)];
      // A parameter may ask less of its argument. An optional field, though, was there to have an effect.
      if (!next) return flow === 'given' || (old && isOptional(old)) ? `.${name} is gone` : [];
      const type = checker.getTypeOfSymbol(next);
      if (flow === 'taken' && isContractMethod(next, type)) return [];
      if (flow === 'taken' && !isOptional(next) && (!old || isOptional(old))) return `.${name} is newly required`;
      return old ? under(`.${name}`, compare(checker.getTypeOfSymbol(old), type, flow)) : [];
    });
  }

  function indexBreaks(was: Type, is: Type, flow: Flow): string[] {
    const [before, now] = [was.getStringIndexType(), is.getStringIndexType()];
    if (!before) return [];
    return now ? under('[]', compare(before, now, flow)) : changed(was, is);
  }

  function callBreaks(was: Type, is: Type, flow: Flow): string[] {
    const signaturesOf = (type: Type): Signature[] => [...type.getCallSignatures(), ...type.getConstructSignatures()];
    return signaturesOf(was).flatMap((old) => {
      const attempts = signaturesOf(is).map((next) => signatureBreaks(old, next, flow));
      return attempts.some((breaks) => breaks.length === 0) ? [] : (attempts[0] ?? ' cannot be called');
    });
  }

  function signatureBreaks(was: Signature, is: Signature, flow: Flow): string[] {
    const back = flow === 'given' ? 'taken' : 'given';
    const [before, now] = [parametersOf(was), parametersOf(is)];
    const parameters = Array.from({ length: Math.max(before.length, now.length) }, (_, index) => {
      const [old, next] = [before[index], now[index]];
      if (old && next) return under(`(${index})`, compare(old, next, back));
      if (!next) return `(${index}) is gone`;
      // A program's own function can ignore an argument that it does not know of.
      const isNeeded = flow === 'given' && !checker.isTypeAssignableTo(checker.getUndefinedType(), next);
      return isNeeded && !(is.hasRestParameter && index === now.length - 1) ? `(${index}) is newly required` : [];
    });
    const [result, resultNow] = [was.getReturnType(), is.getReturnType()];
    const wasIgnored = flow === 'given' && ((checker.getAwaitedType(result) ?? result).flags & TypeFlags.Void) !== 0;
    const staysAsync = foreignName(result) === foreignName(resultNow);
    return [...parameters.flat(), ...(wasIgnored && staysAsync ? [] : under('()', compare(result, resultNow, flow)))];
  }

  const parametersOf = (signature: Signature): Type[] =>
    signature.getParameters().map((_, index) => checker.getParameterType(signature, index));

  return compare;
}
