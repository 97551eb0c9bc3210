# clang-tidy's comments, and what it, clang and GCC call the same checks there and in pragmas.
suppressions:
  comments:
    line: [NOLINT]
    nextLine: [NOLINTNEXTLINE]
    begin: [NOLINTBEGIN]
    end: [NOLINTEND]
  names:
    discarded-result:
      - -Wunused-result
      - -Wunused-value
      - clang-diagnostic-unused-result
      - clang-diagnostic-unused-value
      - bugprone-unused-return-value
      - bugprone-standalone-empty
      - cert-err33-c
      - hicpp-ignored-remove-result
    useless-call:
      - bugprone-throw-keyword-missing
    discarded-guard:
      - bugprone-unused-raii
    unread-result:
      - -Wunused-variable
      - -Wunused-but-set-variable
      - clang-diagnostic-unused-variable
      - clang-diagnostic-unused-but-set-variable
      - clang-analyzer-deadcode.DeadStores
    unread-mutation:
      - bugprone-unused-local-non-trivial-variable
