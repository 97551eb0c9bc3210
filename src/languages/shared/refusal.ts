/** A file is over one of the stated limits. The message is shown to the user under `problems`. */
export class Refusal extends Error {}
