export const unplanted = { 'Codes and ids': ['budget.categories.source', 'budget.bookings.cause'] };
