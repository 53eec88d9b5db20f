import type { Instant } from '@guildhall/domain/kernel';

/** Names a job and carries the type of its payload, which should hold ids and nothing personal. */
export interface JobType<Payload> {
  readonly name: string;
  /** Never set. It exists so that the compiler can match payloads to jobs. */
  readonly payload?: Payload;
}

/**
 * Background work. A job only calls a service, and may run twice. Backups leave the queue out, so whatever must not be
 * forgotten also stands in the domain's tables, where a recurring job finds it.
 */
export interface Jobs {
  /** Joins the unit of work under way, so the job exists only if the change that needs it does. */
  enqueue<Payload>(type: JobType<Payload>, payloads: readonly NoInfer<Payload>[], notBefore?: Instant): Promise<void>;
  handle<Payload>(type: JobType<Payload>, handler: (payload: Payload) => Promise<unknown>): void;
  /** Runs on one instance each time, however many there are. */
  every(name: string, minutes: 1 | 5 | 15 | 60, handler: () => Promise<unknown>): void;
}
