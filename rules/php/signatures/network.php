<?php
// The sockets, ftp, ldap and pgsql extensions.

final class Socket {}
function socket_create(int $domain, int $type, int $protocol): Socket|false {}
function socket_create_pair(int $domain, int $type, int $protocol, &$pair): bool {}
function socket_accept(Socket $socket): Socket|false {}
function socket_bind(Socket $socket, string $address, int $port = 0): bool {}
function socket_connect(Socket $socket, string $address, ?int $port = null): bool {}
function socket_listen(Socket $socket, int $backlog = 0): bool {}
function socket_read(Socket $socket, int $length, int $mode = PHP_BINARY_READ): string|false {}
function socket_write(Socket $socket, string $data, ?int $length = null): int|false {}
function socket_recv(Socket $socket, &$data, int $length, int $flags): int|false {}
function socket_send(Socket $socket, string $data, int $length, int $flags): int|false {}
function socket_sendto(Socket $socket, string $data, int $length, int $flags, string $address, ?int $port = null): int|false {}
function socket_select(?array &$read, ?array &$write, ?array &$except, ?int $seconds, int $microseconds = 0): int|false {}
function socket_set_option(Socket $socket, int $level, int $option, $value): bool {}
function socket_set_block(Socket $socket): bool {}
function socket_set_nonblock(Socket $socket): bool {}
function socket_shutdown(Socket $socket, int $mode = 2): bool {}
function socket_close(Socket $socket): void {}
function socket_last_error(?Socket $socket = null): int {}
function socket_strerror(int $error_code): string {}

function ftp_connect(string $hostname, int $port = 21, int $timeout = 90): object|false {}
function ftp_ssl_connect(string $hostname, int $port = 21, int $timeout = 90): object|false {}
function ftp_chdir($ftp, string $directory): bool {}
function ftp_rmdir($ftp, string $directory): bool {}
function ftp_login($ftp, string $username, string $password): bool {}
function ftp_pasv($ftp, bool $enable): bool {}
function ftp_mkdir($ftp, string $directory): string|false {}
function ftp_nlist($ftp, string $directory): array|false {}
function ftp_delete($ftp, string $filename): bool {}
function ftp_rename($ftp, string $from, string $to): bool {}
function ftp_get($ftp, string $local_filename, string $remote_filename, int $mode = FTP_BINARY, int $offset = 0): bool {}
function ftp_put($ftp, string $remote_filename, string $local_filename, int $mode = FTP_BINARY, int $offset = 0): bool {}
function ftp_close($ftp): bool {}

function ldap_connect(?string $uri = null, int $port = 389): object|false {}
function ldap_bind($ldap, ?string $dn = null, ?string $password = null): bool {}
function ldap_start_tls($ldap): bool {}
function ldap_set_option($ldap, int $option, $value): bool {}
function ldap_search($ldap, array|string $base, array|string $filter, array $attributes = [], int $attributes_only = 0, int $sizelimit = -1, int $timelimit = -1, int $deref = LDAP_DEREF_NEVER, ?array $controls = null): object|array|false {}
function ldap_get_entries($ldap, $result): array|false {}
function ldap_add($ldap, string $dn, array $entry, ?array $controls = null): bool {}
function ldap_modify($ldap, string $dn, array $entry, ?array $controls = null): bool {}
function ldap_mod_add($ldap, string $dn, array $entry, ?array $controls = null): bool {}
function ldap_mod_del($ldap, string $dn, array $entry, ?array $controls = null): bool {}
function ldap_mod_replace($ldap, string $dn, array $entry, ?array $controls = null): bool {}
function ldap_unbind($ldap): bool {}
function ldap_close($ldap): bool {}
function ldap_delete($ldap, string $dn, ?array $controls = null): bool {}
function ldap_escape(string $value, string $ignore = '', int $flags = 0): string {}
function ldap_error($ldap): string {}

function pg_connect(string $connection_string, int $flags = 0): object|false {}
function pg_pconnect(string $connection_string, int $flags = 0): object|false {}
function pg_escape_literal($connection, ?string $string = null): string|false {}
function pg_escape_identifier($connection, ?string $string = null): string|false {}
function pg_num_rows($result): int {}
function pg_num_fields($result): int {}
function pg_affected_rows($result): int {}
function pg_escape_string($connection, ?string $string = null): string {}
function pg_query($connection, ?string $query = null): object|false {}
function pg_query_params($connection, $query, ?array $params = null): object|false {}
function pg_prepare($connection, string $statement_name, ?string $query = null): object|false {}
function pg_execute($connection, $statement_name, ?array $params = null): object|false {}
function pg_fetch_assoc($result, ?int $row = null): array|false {}
function pg_fetch_row($result, ?int $row = null, int $mode = PGSQL_NUM): array|false {}
function pg_fetch_all($result, int $mode = PGSQL_ASSOC): array {}
function pg_free_result($result): bool {}
function pg_last_error($connection = null): string {}
function pg_close($connection = null): true {}
