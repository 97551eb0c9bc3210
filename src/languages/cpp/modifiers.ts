// The modifiers that C++'s lowering leaves for its semantics.

/** Declared in a branch for another platform. */
export const INACTIVE = "cpp:inactive";
/** A function that a class defines as its friend. It belongs to the namespace around the class. */
export const FRIEND = "cpp:friend";
export const DELETED = "cpp:deleted";
export const EXPLICIT = "cpp:explicit";
/** `operator T()`. */
export const CONVERSION = "cpp:conversion";
/** `template <>` before a function: another body for its template, and no overload. */
export const SPECIALISATION = "cpp:specialisation";
/** A method that is qualified with `&` or `&&`. */
export const ON_LVALUE = "cpp:onLvalue";
export const ON_RVALUE = "cpp:onRvalue";
/** A function template with a `requires` clause. */
export const CONSTRAINED = "cpp:constrained";
/** Stands for a template whose specialisation could not be chosen. Only the semantics makes it. */
export const UNDECIDED = "cpp:undecided";
/** An enum whose values do not convert to integers. */
export const SCOPED = "cpp:scoped";
/** A field that a `const` method may change. */
export const MUTABLE = "cpp:mutable";
