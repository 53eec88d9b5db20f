export * from './birthday.ts';
export * from './person.ts';
