/** Something that whoever runs the site can put right. The command line prints its message alone, on one line. */
export class OperatorError extends Error {}
