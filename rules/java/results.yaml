# The JDK's results that hide a failure, or do nothing until they are consumed.
types:
  mustUse:
    - name: java.util.concurrent.{Future, CompletionStage}
      reason: a failure stays hidden in the future
      # A container hands back what it held.
      unless: &held
        callee:
          - java.util.**.{put, putIfAbsent, replace, remove*, set, poll*, take*, pop, getAndSet, compute*}
          - kotlin.collections.**.{put, remove*, set, getOrPut}
    - name: java.util.stream.BaseStream
      reason: a stream does nothing without a terminal operation
      unless: *held

functions:
  ignorable:
    - java.util.concurrent.ForkJoinTask.fork
    - java.util.concurrent.CompletionService.{submit, take, poll}
    # These end a chain by dealing with its failure.
    - java.util.concurrent.{CompletableFuture, CompletionStage}.{exceptionally, exceptionallyAsync,
      exceptionallyCompose, exceptionallyComposeAsync, whenComplete, whenCompleteAsync, handle,
      handleAsync}
    # These return their receiver.
    - java.util.concurrent.CompletableFuture.{orTimeout, completeOnTimeout, completeAsync}

  status:
    - name: java.io.File.{mkdir, mkdirs}
      reason: false is the only sign that the folder was not made
      unless:
        before: ["java.io.File.{exists, isDirectory, canWrite}"]
    - name: java.io.File.{delete, renameTo}
      reason: false is the only sign that it failed
      unless:
        before: ["java.io.File.{exists, isFile}"]
    - name: java.io.File.createNewFile
      reason: false is the only sign that the file was there already
      unless:
        before: ["java.io.File.{exists, isFile}"]
        within: ["java.io.File.{exists, isFile}"]
    - name: java.io.File.{setLastModified, setReadOnly, setReadable, setWritable, setExecutable}
      reason: false is the only sign that the file was not changed
    - name:
        - java.io.InputStream.{read(byte[]), read(byte[], int, int), readNBytes(byte[], int, int)}
        - java.io.RandomAccessFile.{read(byte[]), read(byte[], int, int)}
        - java.io.Reader.{read(char[]), read(char[], int, int)}
      reason: it may read less than was asked for
      unless: &inMemory
        receiver: ["java.io.{ByteArrayInputStream, StringReader, CharArrayReader}"]
    - name: ["java.io.{InputStream, Reader}.skip", java.io.DataInput.skipBytes]
      reason: it may skip less than was asked for
      unless: *inMemory
    - name:
        - java.util.concurrent.locks.Lock.tryLock
        - java.util.concurrent.locks.StampedLock.{tryReadLock, tryWriteLock}
        - java.nio.channels.{FileChannel, AsynchronousFileChannel}.tryLock
      reason: the lock may not have been taken
    - name: java.util.concurrent.Semaphore.tryAcquire
      reason: the permit may not have been taken
    - name: java.util.concurrent.CountDownLatch.await(long, TimeUnit)
      reason: false is the only sign that the time ran out
      unless:
        before: [java.util.concurrent.CountDownLatch.getCount]
    - name: java.util.concurrent.{BlockingQueue.offer, BlockingDeque.offerFirst, BlockingDeque.offerLast}
      reason: false means that the queue was full and the element is lost
      unless:
        receiver:
          - java.util.concurrent.{PriorityBlockingQueue, DelayQueue, LinkedTransferQueue}
          - java.util.concurrent.{LinkedBlockingQueue, LinkedBlockingDeque}()
          - java.util.concurrent.{LinkedBlockingQueue, LinkedBlockingDeque}(Collection)
