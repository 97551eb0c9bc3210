// QtCore's containers, strings and other values, for Qt 5 and 6 alike.

typedef long long qint64, qlonglong, qsizetype, qintptr, qptrdiff;
typedef unsigned long long quint64, qulonglong, quintptr;
typedef int qint32;
typedef unsigned quint32, uint;
typedef short qint16;
typedef unsigned short quint16, ushort;
typedef signed char qint8;
typedef unsigned char quint8, uchar;
typedef double qreal;

// Takes any values, and changes none of them.
#define ANY template <class... A>
#define VALUES (const A&...)

template <class T> const T &qMin(const T&, const T&), &qMax(const T&, const T&), &qAsConst(T&);
template <class T> const T& qBound(const T&, const T&, const T&);
template <class T> T qAbs(const T&);
template <class T> void qSwap(T&, T&);
template <class T> bool qFuzzyCompare(T, T), qFuzzyIsNull(T);
ANY void qDeleteAll VALUES;
int qRound(double), qFloor(double), qCeil(double);
template <class A, class B> using QPair = std::pair<A, B>;
template <class A, class B> std::pair<A, B> qMakePair(A, B);

#define CONTAINER(name, T) \
  using value_type = T; \
  name(); \
  name(std::initializer_list<T>); \
  ANY explicit name VALUES; \
  [[nodiscard]] bool empty() const; \
  bool isEmpty() const; \
  qsizetype size() const, capacity() const; \
  ANY qsizetype count VALUES const; \
  ANY bool contains VALUES const; \
  iterator begin(), end(); \
  const_iterator begin() const, end() const, cbegin() const, cend() const; \
  const_iterator constBegin() const, constEnd() const; \
  void clear(), reserve(qsizetype), squeeze(), detach(), swap(name&);

#define ITERATORS(T) \
  using iterator = std::__iterator<T>; \
  using const_iterator = std::__iterator<const T>;

#define LIST(name) \
  ITERATORS(T) CONTAINER(name, T) \
  T &operator[](qsizetype), &first(), &last(), &front(), &back(), *data(); \
  const T &operator[](qsizetype) const, &first() const, &last() const, &at(qsizetype) const; \
  const T &front() const, &back() const, &constFirst() const, &constLast() const; \
  const T *data() const, *constData() const; \
  iterator rbegin() const, rend() const; \
  ANY T value VALUES const; \
  T takeAt(qsizetype), takeFirst(), takeLast(); \
  qsizetype length() const, removeAll(const T&); \
  ANY qsizetype indexOf VALUES const, lastIndexOf VALUES const, removeIf VALUES; \
  bool startsWith(const T&) const, endsWith(const T&) const, removeOne(const T&); \
  ANY void append VALUES, prepend VALUES, resize VALUES; \
  void push_back(const T&), push_front(const T&), pop_back(), pop_front(), removeAt(qsizetype); \
  void removeFirst(), removeLast(), remove(qsizetype, qsizetype = 1), replace(qsizetype, const T&); \
  void move(qsizetype, qsizetype), swapItemsAt(qsizetype, qsizetype); \
  ANY T &emplaceBack(A&&...), &emplace_back(A&&...); \
  ANY iterator insert VALUES, erase VALUES; \
  ANY name &fill VALUES, &operator<< VALUES, &operator+= VALUES, operator+ VALUES const; \
  name mid(qsizetype, qsizetype = -1) const, sliced(qsizetype, qsizetype = -1) const;

template <class T> struct QList { LIST(QList) };
template <class T, qsizetype Size = 256> struct QVarLengthArray { LIST(QVarLengthArray) };
template <class T> using QVector = QList<T>;
template <class T> struct QStack : QList<T> {
  void push(const T&);
  T pop(), &top();
};
template <class T> struct QQueue : QList<T> {
  void enqueue(const T&);
  T dequeue(), &head();
};
struct QStringList : QList<QString> {
  ANY QStringList VALUES;
  ANY QString join VALUES const;
  ANY QStringList filter VALUES const, &replaceInStrings VALUES, &operator<< VALUES;
  qsizetype removeDuplicates();
  void sort(int = 0);
};
using QByteArrayList = QList<QByteArray>;

template <class T> struct QSet {
  ITERATORS(T) CONTAINER(QSet, T)
  iterator insert(const T&), erase(const_iterator), find(const T&) const, constFind(const T&) const;
  bool remove(const T&), intersects(const QSet&) const;
  QSet &unite(const QSet&), &intersect(const QSet&), &subtract(const QSet&), &operator<<(const T&);
  QList<T> values() const;
};

template <class K, class V> struct __QMapIterator {
  const K& key() const;
  V &value() const, &operator*() const, *operator->() const;
  __QMapIterator &operator++(), &operator--(), operator++(int), operator--(int);
};
#define MAP(name, Removed) \
  template <class K, class V> struct name { \
    using iterator = __QMapIterator<K, V>; \
    using const_iterator = __QMapIterator<K, const V>; \
    CONTAINER(name, V) \
    V &operator[](const K&), operator[](const K&) const, take(const K&), &first(), &last(); \
    ANY V value VALUES const; \
    ANY K key VALUES const; \
    const K &firstKey() const, &lastKey() const; \
    ANY QList<K> keys VALUES const; \
    ANY QList<V> values VALUES const; \
    iterator insert(const K&, const V&), replace(const K&, const V&), erase(const_iterator); \
    void insert(const name&); \
    ANY iterator emplace(A&&...); \
    ANY Removed remove VALUES; \
    iterator find(const K&), lowerBound(const K&) const, upperBound(const K&) const; \
    const_iterator find(const K&) const, constFind(const K&) const; \
    std::vector<std::pair<K, V&>> asKeyValueRange() const; \
  };
MAP(QMap, qsizetype) MAP(QMultiMap, qsizetype) MAP(QHash, bool) MAP(QMultiHash, qsizetype)

struct QChar {
  QChar(int = 0);
  bool isDigit() const, isLetter() const, isLetterOrNumber() const, isSpace() const, isNull() const;
  bool isUpper() const, isLower() const, isPunct() const, isPrint() const;
  QChar toUpper() const, toLower() const;
  char toLatin1() const;
  char16_t unicode() const;
};
struct QLatin1Char { explicit QLatin1Char(char); };

// COPIES marks the methods that give a changed copy.
#define READS_TEXT(name, Character, COPIES) \
  ITERATORS(Character) \
  bool isEmpty() const, isNull() const; \
  qsizetype size() const, length() const; \
  Character at(qsizetype) const, operator[](qsizetype) const, front() const, back() const; \
  const Character *data() const, *constData() const; \
  const_iterator begin() const, end() const, cbegin() const, cend() const; \
  ANY bool startsWith VALUES const, endsWith VALUES const, contains VALUES const; \
  ANY qsizetype indexOf VALUES const, lastIndexOf VALUES const, count VALUES const; \
  int toInt(bool* = nullptr, int = 10) const; \
  uint toUInt(bool* = nullptr, int = 10) const; \
  long toLong(bool* = nullptr, int = 10) const; \
  qlonglong toLongLong(bool* = nullptr, int = 10) const; \
  qulonglong toULongLong(bool* = nullptr, int = 10) const; \
  double toDouble(bool* = nullptr) const; \
  float toFloat(bool* = nullptr) const; \
  void chop(qsizetype), truncate(qsizetype); \
  COPIES name left(qsizetype) const, right(qsizetype) const, mid(qsizetype, qsizetype = -1) const; \
  COPIES name first(qsizetype) const, last(qsizetype) const, chopped(qsizetype) const; \
  COPIES name sliced(qsizetype, qsizetype = -1) const, trimmed() const;

#define OWNS_TEXT(name, Character, COPIES) \
  READS_TEXT(name, Character, COPIES) \
  name(); \
  name(const char*); \
  ANY explicit name VALUES; \
  Character &operator[](qsizetype), *data(); \
  ANY name &append VALUES, &prepend VALUES, &insert VALUES, &remove VALUES, &replace VALUES; \
  ANY name &fill VALUES, &setNum VALUES, &operator+= VALUES, operator+ VALUES const; \
  ANY void push_back VALUES, push_front VALUES, resize VALUES; \
  void clear(), reserve(qsizetype), squeeze(), swap(name&); \
  ANY static name number VALUES; \
  static name fromStdString(const std::string&); \
  std::string toStdString() const; \
  COPIES name simplified() const, toLower() const, toUpper() const, repeated(qsizetype) const; \
  ANY COPIES name leftJustified VALUES const, rightJustified VALUES const;

struct QByteArray {
  OWNS_TEXT(QByteArray, char, )
  ANY int compare VALUES const;
  QList<QByteArray> split(char) const;
  ANY QByteArray toHex VALUES const, toBase64 VALUES const, toPercentEncoding VALUES const;
  ANY static QByteArray fromHex VALUES, fromBase64 VALUES, fromPercentEncoding VALUES;
  static QByteArray fromRawData(const char*, qsizetype);
};
struct QString {
  OWNS_TEXT(QString, QChar, [[nodiscard]])
  QString(QLatin1String);
  QString(const QByteArray&);
  ANY int compare VALUES const, localeAwareCompare VALUES const;
  ANY [[nodiscard]] QString arg VALUES const, section VALUES const, normalized VALUES const;
  [[nodiscard]] QString toCaseFolded() const, toHtmlEscaped() const;
  [[nodiscard]] QByteArray toUtf8() const, toLatin1() const, toLocal8Bit() const;
  ANY [[nodiscard]] QStringList split VALUES const;
  std::wstring toStdWString() const;
  const ushort* utf16() const;
  ANY static QString fromUtf8 VALUES, fromLatin1 VALUES, fromLocal8Bit VALUES, fromUtf16 VALUES;
  ANY static QString fromWCharArray VALUES, fromStdWString VALUES, asprintf VALUES;
};
QString operator+(const char*, const QString&);
struct QStringView {
  READS_TEXT(QStringView, QChar, [[nodiscard]])
  ANY QStringView VALUES;
  [[nodiscard]] bool empty() const;
  QString toString() const;
};
struct QLatin1String {
  READS_TEXT(QLatin1String, QLatin1Char, [[nodiscard]])
  ANY explicit QLatin1String VALUES;
  [[nodiscard]] bool empty() const;
};
using QLatin1StringView = QLatin1String;

struct QVariant {
  ANY QVariant VALUES;
  bool isValid() const, isNull() const, toBool() const;
  int toInt(bool* = nullptr) const, userType() const, typeId() const;
  uint toUInt(bool* = nullptr) const;
  qlonglong toLongLong(bool* = nullptr) const;
  double toDouble(bool* = nullptr) const;
  QString toString() const;
  QStringList toStringList() const;
  QByteArray toByteArray() const;
  QDateTime toDateTime() const;
  QUrl toUrl() const;
  QList<QVariant> toList() const;
  QMap<QString, QVariant> toMap() const;
  QHash<QString, QVariant> toHash() const;
  template <class T> T value() const;
  template <class T = void> bool canConvert(...) const;
  ANY bool convert VALUES;
  ANY void setValue VALUES, clear();
  template <class T> static QVariant fromValue(const T&);
};
using QVariantList = QList<QVariant>;
using QVariantMap = QMap<QString, QVariant>;
using QVariantHash = QHash<QString, QVariant>;
template <class T> T qvariant_cast(const QVariant&);

#define MOMENT(name) \
  ANY name VALUES; \
  bool isValid() const, isNull() const; \
  ANY QString toString VALUES const; \
  ANY static name fromString VALUES;
struct QDate {
  MOMENT(QDate)
  QDate addDays(qint64) const, addMonths(int) const, addYears(int) const;
  int year() const, month() const, day() const, dayOfWeek() const;
  qint64 daysTo(QDate) const;
  bool setDate(int, int, int);
  static QDate currentDate();
};
struct QTime {
  MOMENT(QTime)
  QTime addSecs(int) const, addMSecs(int) const;
  int hour() const, minute() const, second() const, secsTo(QTime) const, msecsTo(QTime) const;
  bool setHMS(int, int, int, int = 0);
  static QTime currentTime();
};
struct QDateTime {
  MOMENT(QDateTime)
  QDateTime addDays(qint64) const, addMonths(int) const, addYears(int) const;
  QDateTime addSecs(qint64) const, addMSecs(qint64) const, toUTC() const, toLocalTime() const;
  QDate date() const;
  QTime time() const;
  qint64 toSecsSinceEpoch() const, toMSecsSinceEpoch() const;
  qint64 daysTo(const QDateTime&) const, secsTo(const QDateTime&) const;
  qint64 msecsTo(const QDateTime&) const;
  ANY void setDate VALUES, setTime VALUES, setTimeSpec VALUES, setTimeZone VALUES;
  void setSecsSinceEpoch(qint64), setMSecsSinceEpoch(qint64);
  static QDateTime currentDateTime(), currentDateTimeUtc();
  ANY static QDateTime fromSecsSinceEpoch VALUES, fromMSecsSinceEpoch VALUES;
  static qint64 currentSecsSinceEpoch(), currentMSecsSinceEpoch();
};

struct QUrl {
  ANY QUrl VALUES;
  bool isValid() const, isEmpty() const, isLocalFile() const, isRelative() const;
  ANY QString toString VALUES const, path VALUES const, host VALUES const, query VALUES const;
  QString scheme() const, toLocalFile() const, fileName() const;
  ANY QByteArray toEncoded VALUES const;
  int port(int = -1) const;
  ANY void setUrl VALUES, setScheme VALUES, setHost VALUES, setPort VALUES, setPath VALUES;
  ANY void setQuery VALUES, setFragment VALUES, setUserName VALUES, setPassword VALUES, clear();
  ANY QUrl resolved VALUES const, adjusted VALUES const;
  ANY static QUrl fromLocalFile VALUES, fromUserInput VALUES, fromEncoded VALUES;
};

struct QRegularExpressionMatch {
  bool hasMatch() const;
  ANY QString captured VALUES const;
  QStringList capturedTexts() const;
};
struct QRegularExpression {
  ANY QRegularExpression VALUES;
  bool isValid() const;
  ANY QRegularExpressionMatch match VALUES const;
  ANY void setPattern VALUES, setPatternOptions VALUES;
  static QString escape(const QString&);
};

struct QJsonValue {
  ANY QJsonValue VALUES;
  bool isNull() const, isString() const, isObject() const, isArray() const, isUndefined() const;
  bool toBool(bool = false) const;
  int toInt(int = 0) const;
  double toDouble(double = 0) const;
  ANY QString toString VALUES const;
  ANY QJsonValue operator[] VALUES const;
  QJsonObject toObject() const;
  QJsonArray toArray() const;
  QVariant toVariant() const;
};
struct QJsonArray { using T = QJsonValue; LIST(QJsonArray) };
struct QJsonObject {
  using iterator = __QMapIterator<QString, QJsonValue>;
  using const_iterator = iterator;
  CONTAINER(QJsonObject, QJsonValue)
  ANY QJsonValue value VALUES const, &operator[] VALUES const, take VALUES;
  ANY iterator insert VALUES, find VALUES const;
  ANY void remove VALUES;
  QStringList keys() const;
  QVariantMap toVariantMap() const;
};
struct QJsonDocument {
  ANY explicit QJsonDocument VALUES;
  bool isNull() const, isObject() const, isArray() const;
  QJsonObject object() const;
  QJsonArray array() const;
  QByteArray toJson(int = 0) const;
  void setObject(const QJsonObject&), setArray(const QJsonArray&);
  static QJsonDocument fromJson(const QByteArray&, void* = nullptr);
};

#define GEOMETRY(Point, Size, Rect, Number) \
  struct Point { \
    ANY Point VALUES; \
    Number x() const, y() const; \
    void setX(Number), setY(Number); \
  }; \
  struct Size { \
    ANY Size VALUES; \
    Number width() const, height() const; \
    bool isEmpty() const, isValid() const; \
    ANY Size scaled VALUES const, expandedTo VALUES const, boundedTo VALUES const; \
    Size transposed() const; \
    ANY void setWidth(Number), setHeight(Number), scale VALUES, transpose(); \
  }; \
  struct Rect { \
    ANY Rect VALUES; \
    Number x() const, y() const, width() const, height() const; \
    Number left() const, top() const, right() const, bottom() const; \
    Point center() const, topLeft() const, bottomRight() const; \
    Size size() const; \
    ANY bool isEmpty() const, isValid() const, contains VALUES const, intersects VALUES const; \
    ANY Rect adjusted VALUES const, translated VALUES const, normalized() const; \
    ANY Rect united VALUES const, intersected VALUES const; \
    ANY void adjust VALUES, translate VALUES, moveTo VALUES, moveCenter VALUES, setSize VALUES; \
    void setLeft(Number), setTop(Number), setRight(Number), setBottom(Number); \
    void setX(Number), setY(Number), setWidth(Number), setHeight(Number); \
  };
GEOMETRY(QPoint, QSize, QRect, int) GEOMETRY(QPointF, QSizeF, QRectF, qreal)
