# For unwritten-field: attributes that are known not to write the member that carries them.
markers:
  injected: [Injected]
  inert:
    - "{deprecated,no_unique_address,alignas}"
    - "{gnu,clang,msvc}::*"
