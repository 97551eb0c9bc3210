# For unread-mutation: calls that only change an object that is held by value.
functions:
  mutatesOnly:
    - std::{vector,deque,list,forward_list}::{push_back,push_front,emplace_back,emplace_front,insert,emplace,assign,resize}
    - std::{list,forward_list}::{sort,reverse,remove,unique}
    - std::{map,multimap,unordered_map,unordered_multimap}::{insert,emplace,try_emplace,insert_or_assign,erase}
    - std::{set,multiset,unordered_set,unordered_multiset}::{insert,emplace,erase}
    - std::{map,unordered_map,vector,deque}::operator[]
    - std::{stack,queue,priority_queue}::{push,emplace}
    - std::basic_string::{append,push_back,insert,replace,assign,erase,resize}
    - std::basic_string::operator+=
    - "{QList,QVector,QStringList,QString,QByteArray}::{append,prepend,push_back,push_front,insert,replace,remove}"
    - "{QMap,QHash,QMultiMap,QMultiHash,QSet}::{insert,remove}"
    - "{QList,QStringList}::operator<<"
    - "{QList,QStringList,QString,QByteArray}::operator+="
    - "{QMap,QHash}::operator[]"
    - name: [std::swap, qSwap]
      changes: [0, 1]
    - name: std::{vector,deque,list,map,set,unordered_map,unordered_set,basic_string}::swap
      changes: [receiver, 0]
