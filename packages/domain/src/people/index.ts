export * from './addresses.ts';
export * from './audience.ts';
export * from './birthday.ts';
export * from './person.ts';
