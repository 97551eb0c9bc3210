# Attributes and docblock tags, by meaning. A name that starts with `\` is matched as PHP resolves
# it; any other attribute is matched by its simple name.
markers:
  mustUse: ['\NoDiscard']
  pure:
    - Pure
    - "@pure"
    - "@phpstan-pure"
    - "@psalm-pure"
    - "@phan-pure"
    - "@phan-side-effect-free"
    - "@psalm-mutation-free"
    - "@psalm-immutable"
  impure: ["@impure", "@phpstan-impure"]
  mutatesOnly: [MustUseOutput]
