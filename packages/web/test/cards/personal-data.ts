export const unplanted = {
  "The vendor's keys, ids and addresses, and an invoice's number": ['cards.*'],
};
