# Attributes and macros, by meaning. `__attribute__((name))` and `__attribute__((__name__))` are
# both `gnu::name`.
markers:
  mustUse:
    - nodiscard
    - gnu::warn_unused_result
    - clang::warn_unused_result
    - _Check_return_
    - _Must_inspect_result_
  pure:
    - gnu::pure
    - gnu::const
  mutatesOnly:
    - clang::annotate(must_use_output)
  discard:
    - maybe_unused
    - gnu::unused
