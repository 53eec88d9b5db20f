/** Names an event and carries the type of its payload. Contracts export these. */
export interface EventType<Payload> {
  readonly name: string;
  /** Never set. It exists so that the compiler can match payloads to events. */
  readonly payload?: Payload;
}

export interface Events {
  /** Calls each handler in turn, in the publisher's unit of work. A handler that throws vetoes the change. */
  publish<Payload>(type: EventType<Payload>, payload: NoInfer<Payload>): Promise<void>;
  subscribe<Payload>(type: EventType<Payload>, handler: (payload: Payload) => Promise<void>): void;
}

export function createEvents(): Events {
  const handlers = new Map<string, ((payload: never) => Promise<void>)[]>();
  return {
    async publish(type, payload) {
      for (const handle of handlers.get(type.name) ?? []) await handle(payload as never);
    },
    subscribe(type, handler) {
      handlers.set(type.name, [...(handlers.get(type.name) ?? []), handler]);
    },
  };
}
