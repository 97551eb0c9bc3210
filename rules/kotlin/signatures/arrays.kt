// On the JVM the compiler adds this member to each array class.
package kotlin

fun <T> Array<T>.clone(): Array<T>
fun BooleanArray.clone(): BooleanArray
fun ByteArray.clone(): ByteArray
fun CharArray.clone(): CharArray
fun ShortArray.clone(): ShortArray
fun IntArray.clone(): IntArray
fun LongArray.clone(): LongArray
fun FloatArray.clone(): FloatArray
fun DoubleArray.clone(): DoubleArray
