# What clang, GCC and clang-tidy call the same checks, in `NOLINT` comments and in pragmas.
suppressions:
  names:
    discarded-result: &dropped
      - -Wunused-result
      - -Wunused-value
      - clang-diagnostic-unused-result
      - clang-diagnostic-unused-value
      - bugprone-unused-return-value
      - bugprone-standalone-empty
      - cert-err33-c
      - hicpp-ignored-remove-result
    ignored-status: *dropped
    useless-call:
      - -Wunused-result
      - -Wunused-value
      - clang-diagnostic-unused-result
      - clang-diagnostic-unused-value
      - bugprone-unused-return-value
      - bugprone-throw-keyword-missing
    discarded-guard:
      - -Wunused-result
      - -Wunused-value
      - clang-diagnostic-unused-value
      - bugprone-unused-raii
    unread-result:
      - -Wunused-variable
      - -Wunused-but-set-variable
      - clang-diagnostic-unused-variable
      - clang-diagnostic-unused-but-set-variable
      - clang-analyzer-deadcode.DeadStores
    unread-mutation:
      - bugprone-unused-local-non-trivial-variable
