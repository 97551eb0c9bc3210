// QtCore's objects, smart pointers, locks, files and streams, for Qt 5 and 6 alike.

// Takes any values, and changes none of them.
#define ANY template <class... A>
#define VALUES (const A&...)

struct QMetaObject {
  struct Connection { explicit operator bool() const; };
  const char* className() const;
  ANY static bool invokeMethod(A&&...);
};
struct QEvent {
  int type() const;
  void accept(), ignore(), setAccepted(bool);
};
struct QObject {
  explicit QObject(QObject* = nullptr);
  virtual ~QObject();
  ANY static QMetaObject::Connection connect VALUES;
  ANY static bool disconnect VALUES;
  ANY static QString tr VALUES;
  virtual bool event(QEvent*), eventFilter(QObject*, QEvent*);
  virtual const QMetaObject* metaObject() const;
  QObject *parent() const, *sender() const;
  const QList<QObject*>& children() const;
  template <class T, class... A> T findChild VALUES const;
  template <class T, class... A> QList<T> findChildren VALUES const;
  QString objectName() const;
  QVariant property(const char*) const;
  QThread* thread() const;
  bool setProperty(const char*, const QVariant&), blockSignals(bool), signalsBlocked() const;
  bool inherits(const char*) const;
  int startTimer(int, int = 0);
  void setParent(QObject*), setObjectName(const QString&), deleteLater(), killTimer(int);
  void moveToThread(QThread*), installEventFilter(QObject*), removeEventFilter(QObject*);
};
template <class T> T qobject_cast(const QObject*);
template <class T> int qRegisterMetaType(const char* = nullptr);

struct QCoreApplication : QObject {
  QCoreApplication(int&, char**);
  static QCoreApplication* instance();
  static int exec();
  static QStringList arguments();
  static QString applicationName(), applicationVersion(), applicationDirPath(), applicationFilePath();
  ANY static QString translate VALUES;
  ANY static void quit(), exit(int = 0), processEvents VALUES, postEvent VALUES;
  static void setApplicationName(const QString&), setApplicationVersion(const QString&);
  static void setOrganizationName(const QString&), setOrganizationDomain(const QString&);
  static bool sendEvent(QObject*, QEvent*), installTranslator(QObject*);
};
struct QEventLoop : QObject {
  int exec(int = 0);
  bool processEvents(int = 0), isRunning() const;
  void quit(), exit(int = 0);
};
struct QTimer : QObject {
  explicit QTimer(QObject* = nullptr);
  ANY void start VALUES, setInterval VALUES, stop(), setSingleShot(bool), setTimerType(int);
  bool isActive() const;
  int interval() const, remainingTime() const;
  ANY static void singleShot VALUES;
  ANY QMetaObject::Connection callOnTimeout VALUES;
  void timeout();
};
struct QElapsedTimer {
  void start(), invalidate();
  qint64 restart(), elapsed() const, nsecsElapsed() const;
  bool isValid() const, hasExpired(qint64) const;
};
struct QSettings : QObject {
  ANY explicit QSettings VALUES;
  ANY QVariant value VALUES const;
  ANY void setValue VALUES, remove VALUES, beginGroup VALUES, beginWriteArray VALUES;
  void endGroup(), endArray(), setArrayIndex(int), sync(), clear();
  int beginReadArray(const QString&);
  bool contains(const QString&) const;
  QStringList allKeys() const, childKeys() const, childGroups() const;
};

struct QModelIndex {
  bool isValid() const;
  int row() const, column() const;
  QVariant data(int = 0) const;
  QModelIndex parent() const, sibling(int, int) const;
  const QAbstractItemModel* model() const;
};
struct QAbstractItemModel : QObject {
  explicit QAbstractItemModel(QObject* = nullptr);
  ANY int rowCount VALUES const, columnCount VALUES const;
  ANY QModelIndex index VALUES const, createIndex VALUES const;
  ANY QVariant data VALUES const, headerData VALUES const;
  ANY bool setData VALUES, setHeaderData VALUES, beginMoveRows VALUES;
  ANY bool insertRow VALUES, insertRows VALUES, removeRow VALUES, removeRows VALUES;
  ANY void beginInsertRows VALUES, beginRemoveRows VALUES, dataChanged VALUES, sort VALUES;
  ANY void layoutAboutToBeChanged VALUES, layoutChanged VALUES, headerDataChanged VALUES;
  void beginResetModel(), endResetModel(), endInsertRows(), endRemoveRows(), endMoveRows();
};
struct QAbstractListModel : QAbstractItemModel { using QAbstractItemModel::QAbstractItemModel; };
struct QAbstractTableModel : QAbstractItemModel { using QAbstractItemModel::QAbstractItemModel; };

#define POINTER(name) \
  T *data() const, *get() const, *operator->() const, &operator*() const; \
  bool isNull() const; \
  explicit operator bool() const; \
  void swap(name&);
#define OWNER(name) \
  POINTER(name) \
  name(); \
  explicit name(T*, ...); \
  ~name(); \
  void reset(T* = nullptr, ...);
template <class T> struct QPointer {
  POINTER(QPointer)
  QPointer(T* = nullptr);
  operator T*() const;
  void clear();
};
template <class T, class Cleanup = void> struct QScopedPointer {
  OWNER(QScopedPointer)
  T* take();
};
template <class T, class Cleanup = void> struct QScopedArrayPointer { OWNER(QScopedArrayPointer) };
template <class T> struct QSharedDataPointer { OWNER(QSharedDataPointer) };
template <class T> struct QExplicitlySharedDataPointer { OWNER(QExplicitlySharedDataPointer) };
template <class T> struct QSharedPointer {
  OWNER(QSharedPointer)
  void clear();
  QWeakPointer<T> toWeakRef() const;
  template <class U> QSharedPointer<U> staticCast() const, dynamicCast() const, objectCast() const;
  ANY static QSharedPointer create(A&&...);
};
template <class T> struct QWeakPointer {
  QSharedPointer<T> toStrongRef() const, lock() const;
  bool isNull() const;
  void clear();
};
struct QSharedData {};

#define MUTEX(name) \
  struct name { \
    void lock(), unlock(); \
    ANY bool tryLock VALUES, try_lock(); \
  };
MUTEX(QMutex) MUTEX(QRecursiveMutex)
struct QReadWriteLock {
  void lockForRead(), lockForWrite(), unlock();
  ANY bool tryLockForRead VALUES, tryLockForWrite VALUES;
};
#define LOCKER(name, Lock) \
  struct name { \
    explicit name(Lock*); \
    ~name(); \
    void unlock(), relock(); \
  };
template <class Mutex = QMutex> LOCKER(QMutexLocker, Mutex)
LOCKER(QReadLocker, QReadWriteLock) LOCKER(QWriteLocker, QReadWriteLock)
struct QSignalBlocker {
  ANY explicit QSignalBlocker(A&&...);
  ~QSignalBlocker();
  void unblock(), reblock();
};
template <class F> struct QScopeGuard {
  explicit QScopeGuard(F);
  ~QScopeGuard();
  void dismiss();
};
template <class F> QScopeGuard<F> qScopeGuard(F);
template <class T> struct QScopedValueRollback {
  explicit QScopedValueRollback(T&, ...);
  ~QScopedValueRollback();
  void commit();
};
struct QWaitCondition {
  ANY bool wait VALUES;
  void wakeOne(), wakeAll();
};
struct QSemaphore {
  explicit QSemaphore(int = 0);
  void acquire(int = 1), release(int = 1);
  ANY bool tryAcquire VALUES;
};
struct QSemaphoreReleaser {
  ANY explicit QSemaphoreReleaser(A&&...);
  ~QSemaphoreReleaser();
};
struct QThread : QObject {
  void start(int = 0), quit(), exit(int = 0), terminate(), requestInterruption();
  ANY bool wait VALUES;
  bool isRunning() const, isFinished() const, isInterruptionRequested() const;
  int exec();
  static void sleep(unsigned long), msleep(unsigned long), usleep(unsigned long);
  static QThread* currentThread();
  ANY static QThread* create(A&&...);
};
template <class T> struct QFuture {
  T result() const;
  bool isFinished() const, isRunning() const, isCanceled() const;
  void waitForFinished(), cancel();
};

struct QIODevice : QObject {
  enum OpenModeFlag { NotOpen, ReadOnly, WriteOnly, ReadWrite, Append, Truncate, Text };
  virtual bool open(int), seek(qint64), reset(), atEnd() const;
  virtual bool waitForReadyRead(int = 0), waitForBytesWritten(int = 0);
  virtual void close();
  virtual qint64 size() const, pos() const, bytesAvailable() const;
  bool isOpen() const, isReadable() const, isWritable() const, getChar(char*), putChar(char);
  qint64 read(char*, qint64), readLine(char*, qint64), peek(char*, qint64), skip(qint64);
  QByteArray read(qint64), readLine(qint64 = 0), peek(qint64), readAll();
  ANY qint64 write VALUES;
  QString errorString() const;
  void setErrorString(const QString&), setOpenMode(int);
};
struct QBuffer : QIODevice {
  ANY explicit QBuffer VALUES;
  QByteArray& buffer();
  const QByteArray& data() const;
  ANY void setData VALUES;
};
struct QFileDevice : QIODevice {
  bool flush();
  virtual QString fileName() const;
  int handle() const;
};
struct QFile : QFileDevice {
  ANY explicit QFile VALUES;
  ~QFile();
  ANY bool open VALUES;
  bool exists() const, remove(), rename(const QString&), copy(const QString&), link(const QString&);
  bool resize(qint64), setPermissions(int), moveToTrash();
  static bool exists(const QString&), remove(const QString&), resize(const QString&, qint64);
  static bool rename(const QString&, const QString&), copy(const QString&, const QString&);
  static bool link(const QString&, const QString&), setPermissions(const QString&, int);
  void setFileName(const QString&);
};
struct QSaveFile : QFileDevice {
  ANY explicit QSaveFile VALUES;
  ~QSaveFile();
  bool open(int), commit();
  void cancelWriting();
};
struct QTemporaryFile : QFile {
  ANY explicit QTemporaryFile VALUES;
  ~QTemporaryFile();
  bool open(int = 0);
  void setAutoRemove(bool), setFileTemplate(const QString&);
};
struct QProcess : QIODevice {
  ANY void start VALUES, setProgram VALUES, setArguments VALUES, setWorkingDirectory VALUES;
  void kill(), terminate(), closeWriteChannel();
  bool waitForStarted(int = 0), waitForFinished(int = 0);
  int exitCode() const;
  QByteArray readAllStandardOutput(), readAllStandardError();
  ANY static bool startDetached VALUES;
  ANY static int execute VALUES;
};
struct QFileInfo {
  ANY QFileInfo VALUES;
  bool exists() const, isFile() const, isDir() const, isSymLink() const, makeAbsolute();
  bool isReadable() const, isWritable() const, isRelative() const, isAbsolute() const;
  static bool exists(const QString&);
  QString fileName() const, filePath() const, path() const, baseName() const, suffix() const;
  QString absolutePath() const, absoluteFilePath() const, canonicalFilePath() const;
  QString completeBaseName() const;
  QDir dir() const, absoluteDir() const;
  qint64 size() const;
  QDateTime lastModified() const;
  ANY void setFile VALUES, refresh();
};
struct QDir {
  ANY QDir VALUES;
  ANY bool exists VALUES const, mkdir VALUES const, mkpath VALUES const;
  bool rmdir(const QString&) const, rmpath(const QString&) const, removeRecursively();
  bool remove(const QString&), rename(const QString&, const QString&), cd(const QString&), cdUp();
  QString path() const, absolutePath() const, canonicalPath() const, dirName() const;
  QString filePath(const QString&) const, absoluteFilePath(const QString&) const;
  QString relativeFilePath(const QString&) const;
  ANY QStringList entryList VALUES const;
  ANY QList<QFileInfo> entryInfoList VALUES const;
  ANY void setPath VALUES, setFilter VALUES, setNameFilters VALUES, setSorting VALUES;
  static QString currentPath(), homePath(), tempPath(), cleanPath(const QString&);
  static QString toNativeSeparators(const QString&), fromNativeSeparators(const QString&);
  static QDir current(), home(), temp();
  static bool setCurrent(const QString&);
};

#define STREAM(name) \
  ANY explicit name VALUES; \
  template <class T> name &operator<<(const T&), &operator>>(T&&); \
  bool atEnd() const; \
  int status() const; \
  void setDevice(QIODevice*);
struct QTextStream {
  STREAM(QTextStream)
  ~QTextStream();
  QString readAll(), readLine(qint64 = 0), read(qint64);
  bool readLineInto(QString*, qint64 = 0), seek(qint64);
  void flush();
};
struct QDataStream {
  STREAM(QDataStream)
  int readRawData(char*, int), writeRawData(const char*, int), skipRawData(int);
  void setVersion(int), setByteOrder(int);
};
struct QDebug {
  ~QDebug();
  template <class T> QDebug& operator<<(const T&);
  QDebug &space(), &nospace(), &quote(), &noquote();
};
struct QDebugStateSaver {
  explicit QDebugStateSaver(QDebug&);
  ~QDebugStateSaver();
};

bool qputenv(const char*, const QByteArray&), qunsetenv(const char*);
bool qEnvironmentVariableIsSet(const char*), qEnvironmentVariableIsEmpty(const char*);
QByteArray qgetenv(const char*);
ANY QString qEnvironmentVariable VALUES;
