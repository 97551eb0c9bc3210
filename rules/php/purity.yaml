# What the built-in functions do besides giving a result. One that is given an output argument or
# an impure callback is not pure at that call.
types:
  errors:
    - name: Throwable
      reason: the exception is made and never thrown
  plain:
    - "{stdClass, ArrayObject, SplObjectStorage, SplFixedArray}"

functions:
  validates:
    - "{assert, constant}"

  impure:
    - "{printf, vprintf, fprintf, var_dump, fwrite, fputs, error_log, trigger_error, header, unlink}"

  pure:
    - name:
        - "{trim, ltrim, rtrim, chop, strtolower, strtoupper, ucfirst, lcfirst, ucwords, strrev, strtr}"
        - "{str_replace, str_ireplace, substr, substr_replace, str_pad, str_repeat, str_rot13, wordwrap}"
        - "{nl2br, strip_tags, addslashes, stripslashes, addcslashes, stripcslashes, quotemeta, chunk_split}"
        - "{htmlspecialchars, htmlspecialchars_decode, htmlentities, html_entity_decode}"
        - "{urlencode, urldecode, rawurlencode, rawurldecode, base64_encode, base64_decode}"
        - "{escapeshellarg, escapeshellcmd, preg_quote, iconv, utf8_encode, utf8_decode}"
        - mb_{strtolower, strtoupper, substr, convert_case, convert_encoding, strimwidth, strcut, str_pad,
          trim, ltrim, rtrim, ucfirst, lcfirst}
        - preg_{replace, replace_callback, filter}
      reason: it gives a new string, and leaves its argument as it is
    - name:
        - array_{merge, merge_recursive, replace, replace_recursive, filter, map, unique, reverse, slice,
          values, keys, flip, pad, chunk, column, combine, fill, fill_keys, change_key_case, diff,
          diff_key, diff_assoc, udiff, intersect, intersect_key, intersect_assoc, uintersect}
      reason: it gives a new array, and leaves its argument as it is
    - name: "{sprintf, vsprintf}"
      reason: it gives the text, and prints nothing
    - name: "{print_r, var_export, highlight_string}(*, *)"
      unless: { argument: ["false"] }
    - "{strlen, strpos, stripos, strrpos, strripos, strstr, stristr, strrchr, strchr, strpbrk, strspn, strcspn}"
    - "{strcmp, strcasecmp, strncmp, strncasecmp, strnatcmp, strnatcasecmp, substr_count, substr_compare}"
    - "{str_contains, str_starts_with, str_ends_with, str_split, str_word_count, str_getcsv, explode, implode}"
    - "{join, ord, chr, number_format, similar_text, levenshtein, soundex, metaphone, count_chars}"
    - "{bin2hex, hex2bin, bindec, decbin, hexdec, dechex, octdec, decoct, base_convert, pack, unpack}"
    - "{md5, sha1, crc32, hash, hash_hmac, password_hash, basename, dirname, pathinfo, parse_url}"
    - "{http_build_query, ip2long, long2ip, inet_pton, inet_ntop, version_compare, filter_var}"
    - mb_{strlen, strpos, stripos, strrpos, strstr, strwidth, str_split, substr_count, check_encoding,
      detect_encoding, ord, chr}
    - preg_{match_all, split, grep}
    - name: preg_match
      # With no subject, or under `@`, it is a test of the pattern.
      unless: { argument: [""], silenced: true }
    - ctype_{alnum, alpha, cntrl, digit, graph, lower, print, punct, space, upper, xdigit}
    - "{count, sizeof, in_array, key_exists, range, compact, current, key, min, max}"
    - array_{key_exists, key_first, key_last, first, last, search, sum, product, count_values, is_list,
      reduce, find, find_key, any, all}
    - "{abs, ceil, floor, round, sqrt, pow, exp, log, log10, intdiv, fdiv, fmod, hypot, pi}"
    - "{sin, cos, tan, asin, acos, atan, atan2, sinh, cosh, tanh, deg2rad, rad2deg}"
    - "{intval, floatval, doubleval, boolval, strval, gettype, get_debug_type}"
    - is_{array, bool, callable, countable, float, double, int, integer, long, iterable, null, numeric,
      object, resource, scalar, string, nan, finite, infinite}
    - "{get_class, get_parent_class, get_called_class, get_object_vars, spl_object_id, spl_object_hash}"
    - "{func_get_args, func_num_args, func_get_arg, function_exists, defined}"
    - "{time, microtime, hrtime, date, gmdate, mktime, gmmktime, strtotime, checkdate}"
    - "{file_exists, is_file, is_dir, is_link, is_readable, is_writable, realpath, getcwd, getenv}"
    - "{DateTimeInterface, DateTime, DateTimeImmutable}::{format, diff, getTimestamp, getTimezone, getOffset}"
    - "{Throwable, Exception, Error}::{getMessage, getCode, getFile, getLine, getPrevious, getTrace,
      getTraceAsString}"
