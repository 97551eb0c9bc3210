# For unread-mutation: calls that only change an object, and calls that make a new one.
functions:
  mutatesOnly:
    - kotlin.collections.{MutableCollection,MutableList,MutableSet}.{add,addAll,clear,remove,removeAll,retainAll}
    - kotlin.collections.MutableList.{set,removeAt}
    - kotlin.collections.MutableMap.{put,putAll,remove,clear}
    - kotlin.collections.ArrayDeque.{addFirst,addLast}
    - kotlin.collections.{plusAssign,minusAssign,set,addAll,putAll,removeAll,retainAll,fill}
    - kotlin.collections.{sort,sortBy,sortByDescending,sortDescending,sortWith,reverse,shuffle}
    - kotlin.text.{append,appendLine,appendRange,clear,deleteAt,deleteRange,insertRange,setRange}
  fresh:
    - kotlin.collections.{mutableListOf,mutableMapOf,mutableSetOf,MutableList}
    - kotlin.collections.{arrayListOf,hashMapOf,hashSetOf,linkedMapOf,linkedSetOf,sortedMapOf,sortedSetOf}
    - kotlin.collections.{toMutableList,toMutableMap,toMutableSet,toHashSet}
    - kotlin.collections.ArrayDeque.ArrayDeque
