<?php
// The apcu, memcached and redis extensions.

function apcu_store($key, mixed $value = null, int $ttl = 0): array|bool {}
function apcu_add($key, mixed $value = null, int $ttl = 0): array|bool {}
function apcu_delete($key): array|bool {}
function apcu_exists($key): array|bool {}
function apcu_inc(string $key, int $step = 1, &$success = null, int $ttl = 0): int|false {}
function apcu_dec(string $key, int $step = 1, &$success = null, int $ttl = 0): int|false {}
function apcu_fetch($key, &$success = null): mixed {}
function apcu_cas(string $key, int $old, int $new): bool {}
function apcu_entry(string $key, callable $callback, int $ttl = 0): mixed {}
function apcu_clear_cache(): bool {}
function apcu_enabled(): bool {}

class Memcached
{
    public function __construct(?string $persistent_id = null, ?callable $callback = null, ?string $connection_str = null);
    public function addServer(string $host, int $port, int $weight = 0): bool;
    public function addServers(array $servers): bool;
    public function setOption(int $option, mixed $value): bool;
    public function setOptions(array $options): bool;
    public function get(string $key, ?callable $cache_cb = null, int $get_flags = 0): mixed;
    public function getMulti(array $keys, int $get_flags = 0): array|false;
    public function set(string $key, mixed $value, int $expiration = 0): bool;
    public function add(string $key, mixed $value, int $expiration = 0): bool;
    public function replace(string $key, mixed $value, int $expiration = 0): bool;
    public function increment(string $key, int $offset = 1, int $initial_value = 0, int $expiry = 0): int|false;
    public function decrement(string $key, int $offset = 1, int $initial_value = 0, int $expiry = 0): int|false;
    public function setMulti(array $items, int $expiration = 0): bool;
    public function cas(string|int|float $cas_token, string $key, mixed $value, int $expiration = 0): bool;
    public function touch(string $key, int $expiration = 0): bool;
    public function delete(string $key, int $time = 0): bool;
    public function deleteMulti(array $keys, int $time = 0): array;
    public function flush(int $delay = 0): bool;
    public function getResultCode(): int;
    public function quit(): bool;
}

// Inside a transaction or a pipeline, a command returns the connection.
class Redis
{
    public function __construct(?array $options = null);
    public function connect(string $host, int $port = 6379, float $timeout = 0, ?string $persistent_id = null, int $retry_interval = 0, float $read_timeout = 0, ?array $context = null): bool;
    public function pconnect(string $host, int $port = 6379, float $timeout = 0, ?string $persistent_id = null, int $retry_interval = 0, float $read_timeout = 0, ?array $context = null): bool;
    public function del(array|string $key, string ...$other_keys): Redis|int|false;
    public function unlink(array|string $key, string ...$other_keys): Redis|int|false;
    public function incr(string $key, int $by = 1): Redis|int|false;
    public function decr(string $key, int $by = 1): Redis|int|false;
    public function lPush(string $key, mixed ...$values): Redis|int|false;
    public function rPush(string $key, mixed ...$values): Redis|int|false;
    public function sAdd(string $key, mixed ...$values): Redis|int|false;
    public function sRem(string $key, mixed ...$values): Redis|int|false;
    public function lPop(string $key, int $count = 0): Redis|array|string|bool;
    public function rPop(string $key, int $count = 0): Redis|array|string|bool;
    public function hGetAll(string $key): Redis|array|false;
    public function sMembers(string $key): Redis|array|false;
    public function auth(mixed $credentials): Redis|bool;
    public function select(int $db): Redis|bool;
    public function setOption(int $option, mixed $value): bool;
    public function get(string $key): mixed;
    public function mget(array $keys): Redis|array|false;
    public function set(string $key, mixed $value, mixed $options = null): Redis|string|bool;
    public function setex(string $key, int $expire, mixed $value): Redis|bool;
    public function setnx(string $key, mixed $value): Redis|bool;
    public function exists(mixed $key, mixed ...$other_keys): Redis|int|bool;
    public function expire(string $key, int $timeout, ?string $mode = null): Redis|bool;
    public function ttl(string $key): Redis|int|false;
    public function hGet(string $key, string $member): mixed;
    public function hSet(string $key, mixed ...$fields_and_vals): Redis|int|false;
    public function hDel(string $key, string $field, string ...$other_fields): Redis|int|false;
    public function publish(string $channel, string $message): Redis|int|false;
    public function eval(string $script, array $args = [], int $num_keys = 0): mixed;
    public function multi(int $value = Redis::MULTI): Redis|bool;
    public function pipeline(): Redis|bool;
    public function exec(): Redis|array|false;
    public function flushDB(?bool $sync = null): Redis|bool;
    public function close(): bool;
}
