export type MessageParams = Readonly<Record<string, string | number>>;

/** A failure that callers should expect. Its `code` is stable, and is also the key of its translated message. */
export class ExpectedError extends Error {
  readonly code: string;
  readonly params: MessageParams;

  constructor(code: string, params: MessageParams = {}, message: string = code) {
    super(message);
    this.name = new.target.name;
    this.code = code;
    this.params = params;
  }
}

export class NotFound extends ExpectedError {
  constructor(entity: string, key: string) {
    super('error.notFound', { entity, key }, `There is no ${entity} ${key}`);
  }
}

/** The request is well formed, but a business rule forbids it. `field` is the input to blame, if there is one. */
export class RuleViolation extends ExpectedError {
  readonly field: string | undefined;

  constructor(code: string, details: { field?: string; params?: MessageParams } = {}) {
    super(code, details.params);
    this.field = details.field;
  }
}

export class StaleVersion extends ExpectedError {
  constructor() {
    super('error.staleVersion', {}, 'The record has changed since it was read');
  }
}

export interface Issue {
  /** The dotted path of the field; empty when the input as a whole is wrong. */
  readonly field: string;
  readonly code: string;
  readonly params?: MessageParams;
}

export class InvalidInput extends ExpectedError {
  readonly issues: readonly Issue[];

  constructor(issues: readonly Issue[]) {
    super('error.invalidInput', {}, issues.map(({ field, code }) => `${field || 'input'}: ${code}`).join(', '));
    this.issues = issues;
  }
}
