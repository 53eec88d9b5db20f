export const unplanted = { 'The name of a check': ['operations.alarms.id'] };
