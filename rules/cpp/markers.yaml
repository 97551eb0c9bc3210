# Annotations, attributes and macros, by meaning.
markers: {}
