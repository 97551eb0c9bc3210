/** One language's rules for looking up names. */
export interface Semantics {
  name: string;
}
