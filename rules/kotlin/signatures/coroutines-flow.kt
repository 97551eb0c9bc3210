// Flows share the names of their operators with collections. Once an import of such a name is
// known to be about flows, the same name on a list in that file can be resolved.
package kotlinx.coroutines.flow

import kotlin.coroutines.CoroutineContext
import kotlin.time.Duration
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Job
import kotlinx.coroutines.channels.BufferOverflow
import kotlinx.coroutines.channels.ProducerScope

interface Flow<out T> { suspend fun collect(collector: FlowCollector<T>) }
fun interface FlowCollector<in T> { suspend fun emit(value: T) }
interface SharedFlow<out T> : Flow<T> { val replayCache: List<T> }
interface StateFlow<out T> : SharedFlow<T> { val value: T }

interface MutableSharedFlow<T> : SharedFlow<T>, FlowCollector<T> {
    val subscriptionCount: StateFlow<Int>
    fun tryEmit(value: T): Boolean
    fun resetReplayCache()
}

interface MutableStateFlow<T> : StateFlow<T>, MutableSharedFlow<T> {
    override var value: T
    fun compareAndSet(expect: T, update: T): Boolean
}

fun <T> MutableStateFlow(value: T): MutableStateFlow<T>
fun <T> MutableSharedFlow(replay: Int = 0, extraBufferCapacity: Int = 0, onBufferOverflow: BufferOverflow = TODO()): MutableSharedFlow<T>
fun <T> MutableStateFlow<T>.asStateFlow(): StateFlow<T>
fun <T> MutableSharedFlow<T>.asSharedFlow(): SharedFlow<T>
fun <T> MutableStateFlow<T>.update(function: (T) -> T)

fun <T> flow(block: suspend FlowCollector<T>.() -> Unit): Flow<T>
fun <T> channelFlow(block: suspend ProducerScope<T>.() -> Unit): Flow<T>
fun <T> callbackFlow(block: suspend ProducerScope<T>.() -> Unit): Flow<T>
fun <T> flowOf(vararg elements: T): Flow<T>
fun <T> emptyFlow(): Flow<T>
fun <T> Iterable<T>.asFlow(): Flow<T>
fun <T> Sequence<T>.asFlow(): Flow<T>
fun <T> Array<T>.asFlow(): Flow<T>
fun <T> merge(vararg flows: Flow<T>): Flow<T>
fun <T> Iterable<Flow<T>>.merge(): Flow<T>

fun <T, R> Flow<T>.map(transform: suspend (T) -> R): Flow<R>
fun <T, R> Flow<T>.mapLatest(transform: suspend (T) -> R): Flow<R>
fun <T, R> Flow<T>.mapNotNull(transform: suspend (T) -> R?): Flow<R>
fun <T, R> Flow<T>.flatMapLatest(transform: suspend (T) -> Flow<R>): Flow<R>
fun <T, R> Flow<T>.flatMapConcat(transform: suspend (T) -> Flow<R>): Flow<R>
fun <T, R> Flow<T>.flatMapMerge(concurrency: Int = 16, transform: suspend (T) -> Flow<R>): Flow<R>
fun <T, R> Flow<T>.transform(transform: suspend FlowCollector<R>.(T) -> Unit): Flow<R>
fun <T, R> Flow<T>.scan(initial: R, operation: suspend (R, T) -> R): Flow<R>
fun <T> Flow<T>.filter(predicate: suspend (T) -> Boolean): Flow<T>
fun <T> Flow<T>.filterNot(predicate: suspend (T) -> Boolean): Flow<T>
fun <T> Flow<T?>.filterNotNull(): Flow<T>
fun <R> Flow<*>.filterIsInstance(): Flow<R>
fun <T> Flow<T>.take(count: Int): Flow<T>
fun <T> Flow<T>.takeWhile(predicate: suspend (T) -> Boolean): Flow<T>
fun <T> Flow<T>.drop(count: Int): Flow<T>
fun <T> Flow<T>.dropWhile(predicate: suspend (T) -> Boolean): Flow<T>
fun <T> Flow<T>.withIndex(): Flow<IndexedValue<T>>
fun <T> Flow<T>.distinctUntilChanged(): Flow<T>
fun <T> Flow<T>.distinctUntilChanged(areEquivalent: (T, T) -> Boolean): Flow<T>
fun <T, K> Flow<T>.distinctUntilChangedBy(keySelector: (T) -> K): Flow<T>
fun <T> Flow<T>.debounce(timeoutMillis: Long): Flow<T>
fun <T> Flow<T>.debounce(timeout: Duration): Flow<T>
fun <T> Flow<T>.conflate(): Flow<T>
fun <T> Flow<T>.buffer(capacity: Int = 0, onBufferOverflow: BufferOverflow = TODO()): Flow<T>
fun <T> Flow<T>.flowOn(context: CoroutineContext): Flow<T>
fun <T> Flow<T>.onEach(action: suspend (T) -> Unit): Flow<T>
fun <T> Flow<T>.onStart(action: suspend FlowCollector<T>.() -> Unit): Flow<T>
fun <T> Flow<T>.onCompletion(action: suspend FlowCollector<T>.(Throwable?) -> Unit): Flow<T>
fun <T> Flow<T>.catch(action: suspend FlowCollector<T>.(Throwable) -> Unit): Flow<T>
fun <T> Flow<T>.retry(retries: Long = 0, predicate: suspend (Throwable) -> Boolean = TODO()): Flow<T>
fun <A, B, R> Flow<A>.zip(other: Flow<B>, transform: suspend (A, B) -> R): Flow<R>
fun <A, B, R> Flow<A>.combine(flow: Flow<B>, transform: suspend (A, B) -> R): Flow<R>
fun <A, B, R> combine(flow: Flow<A>, flow2: Flow<B>, transform: suspend (A, B) -> R): Flow<R>
fun <A, B, C, R> combine(flow: Flow<A>, flow2: Flow<B>, flow3: Flow<C>, transform: suspend (A, B, C) -> R): Flow<R>
fun <T> Flow<T>.stateIn(scope: CoroutineScope, started: SharingStarted, initialValue: T): StateFlow<T>
fun <T> Flow<T>.shareIn(scope: CoroutineScope, started: SharingStarted, replay: Int = 0): SharedFlow<T>

fun <T> Flow<T>.launchIn(scope: CoroutineScope): Job
suspend fun Flow<*>.collect()
suspend fun <T> Flow<T>.collectLatest(action: suspend (T) -> Unit)
suspend fun <T> FlowCollector<T>.emitAll(flow: Flow<T>)
suspend fun <T> Flow<T>.first(): T
suspend fun <T> Flow<T>.first(predicate: suspend (T) -> Boolean): T
suspend fun <T> Flow<T>.firstOrNull(): T?
suspend fun <T> Flow<T>.firstOrNull(predicate: suspend (T) -> Boolean): T?
suspend fun <T> Flow<T>.last(): T
suspend fun <T> Flow<T>.single(): T
suspend fun <T> Flow<T>.count(): Int
suspend fun <T> Flow<T>.toList(destination: MutableList<T> = TODO()): List<T>
suspend fun <T> Flow<T>.toSet(destination: MutableSet<T> = TODO()): Set<T>
suspend fun <T, R> Flow<T>.fold(initial: R, operation: suspend (R, T) -> R): R
