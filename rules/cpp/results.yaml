# Results that hide a failure, and objects that must outlive their statement. What the standard
# and Qt mark themselves is marked in signatures/.
types:
  mustUse:
    - name:
        - std::{expected, error_code, error_condition, errc}
        - boost::system::error_code
        - tl::expected
        - absl::{Status, StatusOr}
        - llvm::{Error, Expected}
      reason: it may hold an error
  guards:
    - std::{lock_guard, scoped_lock, unique_lock, shared_lock}
    - std::experimental::{scope_exit, scope_fail, scope_success}
    - Q{MutexLocker, ReadLocker, WriteLocker, SignalBlocker, ScopeGuard, ScopedValueRollback,
      SemaphoreReleaser, DebugStateSaver}
    - boost::{lock_guard, unique_lock, shared_lock, upgrade_lock, mutex::scoped_lock}
    - absl::{MutexLock, ReaderMutexLock, WriterMutexLock, ReleasableMutexLock, MutexLockMaybe, Cleanup,
      MakeCleanup}
    - gsl::{final_action, finally}
    - folly::makeGuard
    - llvm::make_scope_exit
  owners:
    - std::{unique_ptr, shared_ptr, make_unique, make_unique_for_overwrite, make_shared, allocate_shared}
    - Q{ScopedPointer, ScopedArrayPointer, SharedPointer, SharedPointer::create}
    - boost::{scoped_ptr, scoped_array, shared_ptr, intrusive_ptr}

functions:
  mustUse:
    - name:
        - std::{vector, deque, list, forward_list, basic_string, map, multimap, set, multiset,
          unordered_map, unordered_multimap, unordered_set, unordered_multiset, filesystem::path}::empty
        - Q{List, VarLengthArray, Set, Map, MultiMap, Hash, MultiHash}::empty
      reason: it only tells whether there are no elements
      instead: clear

  status:
    - name: "{fread, read, pread, readv, recv, recvfrom, recvmsg, readlink, readlinkat, getrandom}"
      reason: it may fail, or read less than was asked for
    - name: "{write, pwrite, writev, send, sendto, sendmsg, sendfile}"
      reason: it may fail, or write less than was asked for
      unless: &console
        argument: [stdout, stderr, STDOUT_FILENO, STDERR_FILENO]
    - name: fwrite
      reason: it may fail, or write less than was asked for
      unless: *console
    - name: "{fgets, getline, getdelim, getcwd, realpath, scanf, fscanf, asprintf, vasprintf, getentropy}"
      reason: after a failure, what it should have filled holds nothing useful
    - name: "{realloc, reallocarray, mremap}"
      reason: the memory may have moved, and only the result says where to
    - name:
        "{fopen, fdopen, freopen, popen, tmpfile, open, openat, creat, opendir, mkstemp, mkdtemp, socket,
        accept, accept4, dup, mmap, dlsym, readdir, strdup, strndup, posix_memalign, getaddrinfo}"
      reason: only the result says whether it worked, and what it gave
      unless: { argument: [stdin, stdout, stderr] }
    - name: "{setuid, seteuid, setreuid, setresuid, setgid, setegid, setregid, setresgid, setgroups, chroot}"
      reason: if it fails, the process keeps its rights
    - name:
        "{chdir, fchdir, chown, fchown, lchown, ftruncate, truncate, link, symlink, rename, pipe, pipe2,
        socketpair, bind, listen, connect, daemon, nice, lockf, system, thrd_create}"
      reason: only the result says whether it worked
    - name:
        - pthread_{mutex_trylock, mutex_timedlock, rwlock_tryrdlock, rwlock_trywrlock, spin_trylock}
        - "{mtx_trylock, mtx_timedlock, ftrylockfile}"
        - std::{mutex, recursive_mutex, timed_mutex, recursive_timed_mutex, shared_mutex,
          shared_timed_mutex}::try_lock*
        - std::try_lock
        - Q{Mutex, RecursiveMutex}::{tryLock, try_lock}
        - QReadWriteLock::{tryLockForRead, tryLockForWrite}
      reason: the lock may not have been taken
    - name: ["std::{, ranges::}{remove, remove_if, unique}"]
      reason: it only moves elements; erase from the iterator that it gives
    - name: [std::unique_ptr::release, QScopedPointer::take]
      reason: nothing owns the object now, so it leaks
      unless:
        after: [std::unique_ptr::get, "QScopedPointer::{get, data}"]
    - name: "{QFile, QSaveFile}::open"
      reason: false means that the file is not open
      unless:
        argument: [stdin, stdout, stderr]
        before: ["QIODevice::{isOpen, isReadable, isWritable}"]
    - name: QSaveFile::commit
      reason: false means that nothing was saved
