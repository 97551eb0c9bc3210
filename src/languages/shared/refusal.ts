/** A file is over one of the stated limits. The message is shown to the user under `problems`. */
export class Refusal extends Error {}

/** A file's tokens, its tree and its lowered form must fit in 1 GiB together. */
export const MAX_TOKENS = 1_500_000;
export const MAX_SYNTAX_NODES = 2_000_000;
export const TOO_MANY_TOKENS = "over the budget for tokens in one file";
