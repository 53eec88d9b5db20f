export * from './checkout.ts';
export * from './refund.ts';
