import { Forbidden } from '@guildhall/application/kernel';
import { type Actor, ExpectedError, type Id, InvalidInput, NotFound } from '@guildhall/domain/kernel';

/** The parameters in a route's path. Reading one that the path lacks gives undefined, which names no record. */
export type Params = Readonly<Record<'id' | 'personId' | 'childId' | 'code' | 'kind' | 'secret', string>>;

/** Who may use a route. A page and its API twin share one, so they cannot come to differ. */
export interface Access<Subject = unknown, Who extends Actor | undefined = Actor> {
  readonly needsSignIn: boolean;
  readonly needsFreshSignIn?: true;
  /** Open even to someone who must first add a second factor. */
  readonly beforeFactor?: true;
  /** Throws, or gives the record that the route is about. */
  admit(actor: Who, params: Params): Subject | Promise<Subject>;
}

export class Unauthenticated extends ExpectedError {
  constructor() {
    super('error.unauthenticated');
  }
}

export const switchedOff = 'error.switchedOff';

export class SwitchedOff extends ExpectedError {
  constructor() {
    super(switchedOff);
  }
}

export const anyone: Access<undefined, Actor | undefined> = { needsSignIn: false, admit: () => undefined };

/** A step of signing in. Someone who must first add a second factor can take it too. */
export const entering: typeof anyone = { ...anyone, beforeFactor: true };

/** Everyone who is signed in, admitted or not. Only for a person's own things. */
export const signedIn: Access<undefined> = { needsSignIn: true, admit: () => undefined };

/** For what a borrowed or stolen browser must not do. Its owner has to have signed in within the last minutes. */
export const fresh = <Subject>(access: Access<Subject>): Access<Subject> => ({ ...access, needsFreshSignIn: true });

export const signInStale = 'error.signInStale';
export const factorRequired = 'error.factorRequired';
export const notAdmitted = 'error.notAdmitted';

function expectAdmitted(actor: Actor): undefined {
  allow(actor.admitted, notAdmitted);
}

export const members: Access<undefined> = { needsSignIn: true, admit: expectAdmitted };

export function allow(permitted: boolean, code?: string): void {
  if (!permitted) throw new Forbidden(code);
}

/** For what the actor may not know of. The answer is the same as if it did not exist. */
export function orNotFound(visible: boolean, entity: string, id: string): void {
  if (!visible) throw new NotFound(entity, id);
}

/** For a `teamId` in an input. A team that is a secret from the actor is refused like one that does not exist. */
export function allowTeam(actor: Actor, teamId: Id | null | undefined): void {
  if (teamId && actor.secretTeamIds.includes(teamId)) {
    throw new InvalidInput([{ field: 'teamId', code: 'team.notAvailable' }]);
  }
}

/** Members whom a policy admits, whatever the record. */
export function when(policy: (actor: Actor) => boolean): Access<void> {
  return { needsSignIn: true, admit: (actor) => expectAdmitted(actor) ?? allow(policy(actor)) };
}

export interface Guard<Subject> extends Access<Subject> {
  /** The same record, for those whom a further policy admits. */
  and(policy: (actor: Actor, subject: Subject, params: Params) => boolean | Promise<boolean>): Guard<Subject>;
}

/** Members for whom `load` finds the record. */
export function guard<Subject>(load: (actor: Actor, params: Params) => Promise<Subject>): Guard<Subject> {
  return ownGuard((actor, params) => expectAdmitted(actor) ?? load(actor, params));
}

/** Like `guard`, but open to those who are not admitted. `load` must then find nothing but their own. */
export function ownGuard<Subject>(load: (actor: Actor, params: Params) => Promise<Subject>): Guard<Subject> {
  return {
    needsSignIn: true,
    admit: load,
    and: (policy) =>
      ownGuard(async (actor, params) => {
        const subject = await load(actor, params);
        allow(await policy(actor, subject, params));
        return subject;
      }),
  };
}
