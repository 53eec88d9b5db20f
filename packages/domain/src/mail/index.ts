export * from './fault.ts';
export * from './message.ts';
