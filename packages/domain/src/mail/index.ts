export * from './bounce.ts';
export * from './fault.ts';
export * from './message.ts';
export * from './pace.ts';
export * from './server.ts';
