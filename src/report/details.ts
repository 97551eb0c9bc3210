import type { Finding } from "../model/findings.js";
import { placeOf, printable } from "./words.js";

/** What a finding says after its message, as lines, for formats that show no code. */
export function detailsOf({ related, help }: Finding): string[] {
  const lines = related.map((place) => `${placeOf(place)}: ${printable(place.message)}`);
  return help === undefined ? lines : [...lines, `help: ${printable(help)}`];
}
