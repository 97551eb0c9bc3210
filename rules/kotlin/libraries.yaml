# Results that do nothing, or hide a failure, until they are consumed.
types:
  mustUse:
    - name: kotlin.sequences.Sequence
      reason: a sequence does nothing until it is iterated
      unless: &held
        callee:
          - java.util.**.{put, putIfAbsent, replace, remove*, set, poll*, take*, pop, getAndSet, compute*}
          - kotlin.collections.**.{put, remove*, set, getOrPut}
    - name: kotlinx.coroutines.flow.{Flow, SharedFlow, StateFlow, MutableSharedFlow, MutableStateFlow}
      reason: &cold a flow does nothing until it is collected
      unless: *held
    - name: kotlinx.coroutines.Deferred
      reason: &deferred a failure stays hidden until it is awaited
      unless: *held

functions:
  mustUse:
    - name:
        - kotlinx.coroutines.flow.{flow, flowOf, channelFlow, callbackFlow, emptyFlow}
        - kotlinx.coroutines.flow.{Flow, SharedFlow, StateFlow, MutableSharedFlow, MutableStateFlow}.{map,
          mapNotNull, mapLatest, filter, filterNot, filterNotNull, filterIsInstance, transform, onEach,
          onStart, onCompletion, catch, retry, retryWhen, flowOn, buffer, conflate, debounce, sample,
          distinctUntilChanged, drop, dropWhile, take, takeWhile, flatMapConcat, flatMapMerge,
          flatMapLatest, combine, zip, scan}
      reason: *cold
      returns: kotlinx.coroutines.flow.Flow
    - name: kotlinx.coroutines.{async, CoroutineScope.async}
      reason: *deferred
    - name: ["assertk.assertThat(*)", "strikt.api.expectThat(*)"]
      reason: nothing is checked until an assertion is called on it
    - name:
        kotlinx.collections.immutable.Persistent{List, Set, Map, Collection}.{add, addAll, put, putAll,
        remove, removeAll, removeAt, set, clear}
      reason: a persistent collection is not changed, only copied
