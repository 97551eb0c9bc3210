# For unread-mutation: calls that only change an object, and calls that make a new one.
functions:
  mutatesOnly:
    - java.util.{Collection,List,Set}.{add,addAll,clear,remove,removeAll,removeIf,retainAll}
    - java.util.{List,SequencedCollection,Deque}.{set,sort,replaceAll,addFirst,addLast}
    - java.util.{Queue,Deque}.{offer,offerFirst,offerLast,push}
    - java.util.{Map,SequencedMap}.{put,putAll,putIfAbsent,putFirst,putLast,replace,remove,clear}
    - java.util.{Vector,Stack}.{addElement,insertElementAt,push}
    - java.util.BitSet.{set,clear,flip,and,andNot,or,xor}
    - java.util.Properties.setProperty
    - java.util.StringJoiner.{add,merge}
    - java.lang.{StringBuilder,StringBuffer}.{append,appendCodePoint,insert,replace,reverse,repeat}
    - java.lang.{StringBuilder,StringBuffer,AbstractStringBuilder}.{delete,deleteCharAt,setCharAt,setLength}
    - com.google.common.collect.Immutable*.Builder.{add,addAll,put,putAll}
    - com.google.common.collect.{Multimap,Table}.{put,putAll}
    - name: java.util.Collections.{sort,reverse,shuffle,swap,fill,rotate,addAll}
      changes: [0]
  fresh:
    - java.util.ArrayList.ArrayList
    - java.util.ArrayDeque.ArrayDeque
    - java.util.BitSet.BitSet
    - java.util.EnumMap.EnumMap
    - java.util.EnumSet.{of,allOf,noneOf,copyOf,complementOf,range}
    - java.util.HashMap.{HashMap,newHashMap}
    - java.util.HashSet.{HashSet,newHashSet}
    - java.util.Hashtable.Hashtable
    - java.util.IdentityHashMap.IdentityHashMap
    - java.util.LinkedHashMap.LinkedHashMap
    - java.util.LinkedHashSet.LinkedHashSet
    - java.util.LinkedList.LinkedList
    - java.util.PriorityQueue.PriorityQueue
    - java.util.Properties.Properties
    - java.util.Stack.Stack
    - java.util.StringJoiner.StringJoiner
    - java.util.TreeMap.TreeMap
    - java.util.TreeSet.TreeSet
    - java.util.Vector.Vector
    - java.util.concurrent.ConcurrentHashMap.{ConcurrentHashMap,newKeySet}
    - java.util.concurrent.ConcurrentLinkedQueue.ConcurrentLinkedQueue
    - java.util.concurrent.CopyOnWriteArrayList.CopyOnWriteArrayList
    - java.lang.StringBuilder.StringBuilder
    - java.lang.StringBuffer.StringBuffer
    - com.google.common.collect.Lists.{newArrayList*,newLinkedList}
    - com.google.common.collect.Maps.{newHashMap*,newLinkedHashMap*,newTreeMap}
    - com.google.common.collect.Sets.{newHashSet*,newLinkedHashSet*,newTreeSet}
    - com.google.common.collect.{*Multimap,HashBasedTable}.create
    - com.google.common.collect.Immutable*.builder
