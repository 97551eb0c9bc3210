import { discardedGuard } from "./discarded-guard.js";
import { discardedResult } from "./discarded-result.js";
import { ignoredStatus } from "./ignored-status.js";
import { invalidMarker } from "./invalid-marker.js";
import { markerStyle } from "./marker-style.js";
import { missingMarker } from "./missing-marker.js";
import { mostlyIgnored } from "./mostly-ignored.js";
import type { Rule } from "./rule.js";
import { silentFailure } from "./silent-failure.js";
import { unexplainedDiscard } from "./unexplained-discard.js";
import { unreadMutation } from "./unread-mutation.js";
import { unreadResult } from "./unread-result.js";
import { unusedSuppression } from "./unused-suppression.js";
import { unwrittenField } from "./unwritten-field.js";
import { uselessCall } from "./useless-call.js";
import { usuallyUsed } from "./usually-used.js";
import { voidResultUsed } from "./void-result-used.js";

/** They run in this order, and `unused-suppression` must be last. */
export const RULES: readonly Rule[] = [
  discardedResult,
  ignoredStatus,
  uselessCall,
  discardedGuard,
  unreadResult,
  unreadMutation,
  unwrittenField,
  voidResultUsed,
  invalidMarker,
  missingMarker,
  markerStyle,
  mostlyIgnored,
  usuallyUsed,
  silentFailure,
  unexplainedDiscard,
  unusedSuppression,
];
