# For unread-mutation: calls that only change an array or object, and calls that make a new one.
functions:
  mutatesOnly:
    - name:
        - "{sort,rsort,asort,arsort,ksort,krsort,usort,uasort,uksort,natsort,natcasesort,shuffle}"
        - "{array_push,array_unshift,array_splice}"
      changes: [0]
    - ArrayObject::{append,offsetSet}
    - "{SplDoublyLinkedList,SplQueue}::{push,unshift,enqueue}"
    - "{SplHeap,SplPriorityQueue}::insert"
  fresh:
    - "{SplDoublyLinkedList,SplQueue,SplStack,SplMinHeap,SplMaxHeap,SplPriorityQueue}::__construct"
    - ArrayObject::__construct
