// The builders of kotlinx.coroutines, so that the code inside their lambdas can be resolved.
package kotlinx.coroutines

import kotlin.coroutines.Continuation
import kotlin.coroutines.CoroutineContext
import kotlin.time.Duration

interface CoroutineScope { val coroutineContext: CoroutineContext }
object GlobalScope : CoroutineScope
enum class CoroutineStart { DEFAULT, LAZY, ATOMIC, UNDISPATCHED }
fun interface DisposableHandle { fun dispose() }
typealias CancellationException = java.util.concurrent.CancellationException

interface Job : CoroutineContext.Element {
    val isActive: Boolean
    val isCompleted: Boolean
    val isCancelled: Boolean
    val children: Sequence<Job>
    fun start(): Boolean
    fun cancel(cause: CancellationException? = null)
    suspend fun join()
    fun invokeOnCompletion(handler: (Throwable?) -> Unit): DisposableHandle
    companion object Key : CoroutineContext.Key<Job>
}

interface CompletableJob : Job {
    fun complete(): Boolean
    fun completeExceptionally(exception: Throwable): Boolean
}

interface Deferred<out T> : Job {
    suspend fun await(): T
    fun getCompleted(): T
}

interface CancellableContinuation<in T> : Continuation<T> {
    val isActive: Boolean
    fun cancel(cause: Throwable? = null): Boolean
    fun invokeOnCancellation(handler: (Throwable?) -> Unit)
    fun resume(value: T, onCancellation: ((Throwable) -> Unit)?)
}

abstract class CoroutineDispatcher : CoroutineContext.Element {
    fun limitedParallelism(parallelism: Int, name: String? = null): CoroutineDispatcher
}

abstract class MainCoroutineDispatcher : CoroutineDispatcher() { val immediate: MainCoroutineDispatcher }

object Dispatchers {
    val Default: CoroutineDispatcher
    val IO: CoroutineDispatcher
    val Main: MainCoroutineDispatcher
    val Unconfined: CoroutineDispatcher
}

object NonCancellable : Job

fun Job(parent: Job? = null): CompletableJob
fun SupervisorJob(parent: Job? = null): CompletableJob
fun CoroutineScope(context: CoroutineContext): CoroutineScope
fun MainScope(): CoroutineScope

val CoroutineScope.isActive: Boolean
val CoroutineContext.isActive: Boolean

fun CoroutineScope.launch(context: CoroutineContext = TODO(), start: CoroutineStart = TODO(), block: suspend CoroutineScope.() -> Unit): Job
fun <T> CoroutineScope.async(context: CoroutineContext = TODO(), start: CoroutineStart = TODO(), block: suspend CoroutineScope.() -> T): Deferred<T>
fun <T> runBlocking(context: CoroutineContext = TODO(), block: suspend CoroutineScope.() -> T): T
suspend fun <T> withContext(context: CoroutineContext, block: suspend CoroutineScope.() -> T): T
suspend fun <R> coroutineScope(block: suspend CoroutineScope.() -> R): R
suspend fun <R> supervisorScope(block: suspend CoroutineScope.() -> R): R
suspend fun <T> withTimeout(timeMillis: Long, block: suspend CoroutineScope.() -> T): T
suspend fun <T> withTimeout(timeout: Duration, block: suspend CoroutineScope.() -> T): T
suspend fun <T> withTimeoutOrNull(timeMillis: Long, block: suspend CoroutineScope.() -> T): T?
suspend fun <T> withTimeoutOrNull(timeout: Duration, block: suspend CoroutineScope.() -> T): T?
suspend fun <T> runInterruptible(context: CoroutineContext = TODO(), block: () -> T): T
suspend fun <T> suspendCancellableCoroutine(block: (CancellableContinuation<T>) -> Unit): T
suspend fun <T> Collection<Deferred<T>>.awaitAll(): List<T>
suspend fun <T> awaitAll(vararg deferreds: Deferred<T>): List<T>
suspend fun delay(timeMillis: Long)
suspend fun delay(duration: Duration)
suspend fun awaitCancellation(): Nothing
