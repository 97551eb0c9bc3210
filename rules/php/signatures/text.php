<?php
// The gettext, gmp, bz2 and sodium extensions.

function _(string $message): string {}
function gettext(string $message): string {}
function dgettext(string $domain, string $message): string {}
function ngettext(string $singular, string $plural, int $count): string {}
function dngettext(string $domain, string $singular, string $plural, int $count): string {}
function textdomain(?string $domain = null): string {}
function bindtextdomain(string $domain, ?string $directory = null): string|false {}
function bind_textdomain_codeset(string $domain, ?string $codeset = null): string|false {}

final class GMP {}
function gmp_init(int|string $num, int $base = 0): GMP {}
function gmp_add(GMP|int|string $num1, GMP|int|string $num2): GMP {}
function gmp_sub(GMP|int|string $num1, GMP|int|string $num2): GMP {}
function gmp_mul(GMP|int|string $num1, GMP|int|string $num2): GMP {}
function gmp_mod(GMP|int|string $num1, GMP|int|string $num2): GMP {}
function gmp_gcd(GMP|int|string $num1, GMP|int|string $num2): GMP {}
function gmp_lcm(GMP|int|string $num1, GMP|int|string $num2): GMP {}
function gmp_and(GMP|int|string $num1, GMP|int|string $num2): GMP {}
function gmp_or(GMP|int|string $num1, GMP|int|string $num2): GMP {}
function gmp_xor(GMP|int|string $num1, GMP|int|string $num2): GMP {}
function gmp_abs(GMP|int|string $num): GMP {}
function gmp_neg(GMP|int|string $num): GMP {}
function gmp_sqrt(GMP|int|string $num): GMP {}
function gmp_fact(GMP|int|string $num): GMP {}
function gmp_nextprime(GMP|int|string $num): GMP {}
function gmp_intval(GMP|int|string $num): int {}
function gmp_sign(GMP|int|string $num): int {}
function gmp_div_q(GMP|int|string $num1, GMP|int|string $num2, int $rounding_mode = GMP_ROUND_ZERO): GMP {}
function gmp_pow(GMP|int|string $num, int $exponent): GMP {}
function gmp_powm(GMP|int|string $num, GMP|int|string $exponent, GMP|int|string $modulus): GMP {}
function gmp_cmp(GMP|int|string $num1, GMP|int|string $num2): int {}
function gmp_strval(GMP|int|string $num, int $base = 10): string {}
function gmp_setbit(GMP $num, int $index, bool $value = true): void {}

function bzcompress(string $data, int $block_size = 4, int $work_factor = 0): string|int {}
function bzdecompress(string $data, bool $use_less_memory = false): string|int|false {}
function bzopen($file, string $mode): mixed {}
function bzread($bz, int $length = 1024): string|false {}
function bzwrite($bz, string $data, ?int $length = null): int|false {}
function bzclose($bz): bool {}

function sodium_crypto_secretbox_keygen(): string {}
function sodium_crypto_box_keypair(): string {}
function sodium_crypto_sign_keypair(): string {}
function sodium_crypto_auth_keygen(): string {}
function sodium_crypto_box_publickey(string $key_pair): string {}
function sodium_crypto_box_secretkey(string $key_pair): string {}
function sodium_crypto_sign_publickey(string $key_pair): string {}
function sodium_crypto_sign_secretkey(string $key_pair): string {}
function sodium_crypto_secretbox(string $message, string $nonce, string $key): string {}
function sodium_crypto_secretbox_open(string $ciphertext, string $nonce, string $key): string|false {}
function sodium_crypto_box_seal(string $message, string $public_key): string {}
function sodium_crypto_box_seal_open(string $ciphertext, string $key_pair): string|false {}
function sodium_crypto_sign_detached(string $message, string $secret_key): string {}
function sodium_crypto_sign_verify_detached(string $signature, string $message, string $public_key): bool {}
function sodium_crypto_auth(string $message, string $key): string {}
function sodium_crypto_auth_verify(string $mac, string $message, string $key): bool {}
function sodium_crypto_generichash(string $message, string $key = '', int $length = 32): string {}
function sodium_crypto_pwhash_str(string $password, int $opslimit, int $memlimit): string {}
function sodium_crypto_pwhash_str_verify(string $hash, string $password): bool {}
function sodium_bin2hex(string $string): string {}
function sodium_hex2bin(string $string, string $ignore = ''): string {}
function sodium_memcmp(string $string1, string $string2): int {}
function sodium_memzero(string &$string): void {}
function sodium_increment(string &$string): void {}
