import { discardedGuard } from "./discarded-guard.js";
import { discardedResult } from "./discarded-result.js";
import { ignoredStatus } from "./ignored-status.js";
import { invalidMarker } from "./invalid-marker.js";
import type { Rule } from "./rule.js";
import { uselessCall } from "./useless-call.js";

/** They run in this order. */
export const RULES: readonly Rule[] = [
  discardedResult,
  ignoredStatus,
  uselessCall,
  discardedGuard,
  invalidMarker,
];
