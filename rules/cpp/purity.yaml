# What the libraries' functions do besides giving a result. One that is given an output argument or
# an impure callback is not pure at that call. A wildcard is never about a function that returns
# nothing.
types:
  errors:
    - name: std::exception
      reason: the exception is made and never thrown
  plain:
    - std::{basic_string, vector, deque, list, forward_list, array, map, multimap, set, multiset,
      unordered_map, unordered_multimap, unordered_set, unordered_multiset, queue, stack, priority_queue,
      bitset, pair, tuple, optional, variant, initializer_list, filesystem::path, error_code}
    - std::chrono::{duration, time_point}
    - Q{String, ByteArray, Char, Latin1Char, List, VarLengthArray, Set, Map, MultiMap, Hash, MultiHash,
      Variant, Date, Time, DateTime, Url, Point, PointF, Size, SizeF, Rect, RectF, JsonValue, JsonArray,
      JsonObject}
    # Views and iterators change only themselves, and never what they look at.
    - std::{basic_string_view, __iterator, less, allocator, char_traits, ratio}
    - Q{StringView, Latin1String}

functions:
  validates:
    - std::{stoi, stol, stoll, stoul, stoull, stof, stod, stold, any_cast}
    - std::{optional, expected}::value

  impure:
    - "{printf, fprintf, puts, fputs, putchar, memcpy, memmove, memset, strcpy, rand, free, close, fclose}"

  pure:
    - is{alnum, alpha, blank, cntrl, digit, graph, lower, print, punct, space, upper, xdigit}
    - isw{alnum, alpha, blank, cntrl, digit, graph, lower, print, punct, space, upper, xdigit}
    - name: "{tolower, toupper, towlower, towupper, htonl, htons, ntohl, ntohs}"
      reason: it gives a new value, and leaves its argument as it is
    - "{strlen, strnlen, strcmp, strncmp, strcasecmp, strncasecmp, strcoll, strchr, strrchr, strstr}"
    - "{strpbrk, strspn, strcspn, strerror, memcmp, memchr, memrchr, memmem, bsearch, getenv}"
    - "{wcslen, wcscmp, wcsncmp, wmemcmp, wcschr, wcsrchr, wcsstr}"
    - "{atoi, atol, atoll, atof, strtol, strtoll, strtoul, strtoull, strtod, strtof, strtold}"
    - "{abs, labs, llabs, div, ldiv, fabs, fabsf, fmod, fmin, fmax, copysign, ldexp, frexp, modf, fma}"
    - "{ceil, floor, round, trunc, rint, lround, llround, ceilf, floorf, roundf}"
    - "{sin, cos, tan, asin, acos, atan, atan2, sinh, cosh, tanh, hypot, sinf, cosf, tanf}"
    - "{exp, exp2, pow, sqrt, cbrt, log, log2, log10, expf, logf, powf, sqrtf}"
    - "{isnan, isinf, isfinite, isnormal, signbit, difftime, getpid, getuid, geteuid}"
    - std::{min, max, minmax, clamp, gcd, lcm, midpoint, rotl, rotr, popcount, byteswap, bit_cast}
    - std::{move(*), forward, as_const, addressof, get, get_if, holds_alternative, ref, cref}
    - std::{make_pair, make_tuple, make_optional, to_string, to_wstring, format}
    - std::{begin, end, cbegin, cend, rbegin, rend, size, ssize, data, next, prev, distance}
    - std::{inserter, back_inserter, front_inserter, setw, setfill, setprecision}
    - std::{find, find_if, find_if_not, find_end, find_first_of, adjacent_find, search, search_n, count,
      count_if, lower_bound, upper_bound, equal_range, binary_search, min_element, max_element, all_of,
      any_of, none_of, equal, mismatch, includes, is_sorted, accumulate, reduce, inner_product}
    - std::ranges::{find, find_if, find_if_not, count, count_if, lower_bound, upper_bound, min_element,
      max_element, all_of, any_of, none_of, equal, contains, binary_search, is_sorted}
    - name: std::{basic_string::substr, basic_string_view::substr, basic_string::operator+}
      reason: it gives a new string, and this one stays as it is
    - std::{basic_string, basic_string_view}::{length, compare, starts_with, ends_with, contains, find,
      rfind, find_first_of, find_last_of, find_first_not_of, find_last_not_of}
    - std::basic_string::c_str
    - std::{vector, deque, array, basic_string, basic_string_view}::{at, operator[], data}
    - std::{vector, deque, list, array, queue, basic_string, basic_string_view}::{front, back}
    - std::{vector, deque, list, array, basic_string, basic_string_view, map, multimap, set, multiset,
      unordered_map, unordered_multimap, unordered_set, unordered_multiset}::{begin, end, cbegin, cend,
      rbegin, rend, size, empty}
    - std::{map, multimap, set, multiset, unordered_map, unordered_multimap, unordered_set,
      unordered_multiset}::{find, count, contains, equal_range}
    - std::{map, multimap, set, multiset}::{lower_bound, upper_bound}
    - std::{map, unordered_map}::at
    - std::{vector, basic_string}::capacity
    - std::{queue, stack, priority_queue}::{size, empty}
    - std::{stack, priority_queue}::top
    - std::{span, numeric_limits, type_info}::*
    - std::bitset::{test, all, any, none, count, size, to_ulong, to_string}
    - std::__iterator::{operator*, operator[], operator+, operator-, base}
    - std::{unique_ptr, shared_ptr}::{get, operator*, operator[]}
    - std::{optional, expected}::{has_value, value_or, operator*}
    - std::{exception::what, atomic::load, variant::index}
    - std::chrono::{duration::*, duration_cast, time_point::time_since_epoch}
    - std::filesystem::path::{string, c_str, filename, stem, extension, parent_path, lexically_*, has_*,
      is_*, operator/}
    - q{Min, Max, Bound, Abs, Round, Floor, Ceil, FuzzyCompare, MakePair}
    - name:
        - Q{String, ByteArray}::{left, right, mid, first, last, chopped, sliced, trimmed, simplified, toLower,
          toUpper, repeated, leftJustified, rightJustified, split, number, from*, operator+}
        - QString::{arg, section, normalized, asprintf}
        - Q{List::mid, List::sliced, StringList::filter, StringList::join}
        - Q{Date, DateTime, Time}::add*
        - QDateTime::{toUTC, toLocalTime}
        - QUrl::{resolved, adjusted}
        - Q{Size, SizeF}::{scaled, expandedTo, boundedTo, transposed}
        - Q{Rect, RectF}::{adjusted, translated, normalized, united, intersected}
        - QDir::{cleanPath, toNativeSeparators, fromNativeSeparators, filePath, absoluteFilePath}
      reason: it gives a new value, and changes nothing
    - Q{String, ByteArray, StringView, Latin1String}::{isEmpty, isNull, size, length, at, constData,
      startsWith, endsWith, contains, indexOf, lastIndexOf, count, to*}
    - Q{String, ByteArray}::compare
    - Q{List, Set, Map, MultiMap, Hash, MultiHash}::{isEmpty, size, count, contains, constBegin, constEnd}
    - QList::{at, first, last, constFirst, constLast, value, length, indexOf, lastIndexOf, operator[]}
    - Q{Map, MultiMap, Hash, MultiHash}::{value, key, keys, values, constFind}
    - Q{Char, Variant, JsonValue, Url}::{is*, to*}
    - Q{Date, DateTime, Time}::{isValid, isNull, toString}
    - Q{Point, PointF, Rect, RectF}::{x, y}
    - Q{Size, SizeF, Rect, RectF}::{width, height}
    - Q{Pointer, ScopedPointer, SharedPointer}::{data, get, isNull, operator*}
    - QObject::{tr, objectName, parent}
    - QCoreApplication::translate
    - qobject_cast
