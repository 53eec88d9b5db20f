export * from './delivery.ts';
export * from './mailing.ts';
