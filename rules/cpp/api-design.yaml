# For missing-marker, names that read as an order to change something; for marker-style, old spellings.
functions:
  commands:
    - "**::{empty,trim,strip,normalize,normalise,simplify,clean,sanitize,escape,unescape,sort,reverse}"
    - "**::{negate,invert,truncate,round,rotate,scale,translate,shift,flip,transpose,clamp,pad}"
    - "**::{add,subtract,multiply,divide,append,prepend,concat,merge,replace,remove,insert}"
markers:
  discouraged: [Q_REQUIRED_RESULT]
