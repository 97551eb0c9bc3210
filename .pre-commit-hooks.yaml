- id: mustuse
  name: mustuse
  description: Finds results that Java, Kotlin, C++ and PHP code throws away by mistake.
  entry: mustuse check
  language: node
  files: \.(java|kts?|c|cc|cpp|cxx|c\+\+|h|hh|hpp|hxx|ipp|tpp|inl|php|phtml|inc)$
  # One process for all the files: each batch of names would read the whole project again.
  require_serial: true
