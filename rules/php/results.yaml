# Results that hide a failure, or that do nothing until they are consumed.
types:
  mustUse:
    - name: Generator
      reason: a generator runs only when it is iterated

functions:
  status:
    - name: mkdir
      reason: false means that the folder was not made
      unless: { before: ["{is_dir, file_exists, is_writable}"] }
    - name: flock
      reason: false means that the lock was not taken
      unless: { argument: [LOCK_UN] }
    - name: "{rename, copy, move_uploaded_file}"
      reason: false means that the file is not where it should be
    - name: file_put_contents
      reason: false means that nothing was written
      unless:
        argument: ["php://stderr", "php://stdout", "php://output"]
        before: ["{is_file, file_exists, filesize}"]
    - name: "{chroot, posix_setuid, posix_seteuid, posix_setgid, posix_setegid}"
      reason: false means that the process keeps its rights
    - name: "{password_verify, openssl_verify, hash_equals}"
      reason: only its result tells whether the check passed

  pure:
    - name: Psr\Http\Message\{RequestInterface, ServerRequestInterface}::getUri
      returns: Psr\Http\Message\UriInterface

  mustUse:
    - name:
        - Psr\Http\Message\{MessageInterface, RequestInterface, ServerRequestInterface,
          ResponseInterface}::{withProtocolVersion, withHeader, withAddedHeader, withoutHeader, withBody}
        - Psr\Http\Message\{RequestInterface, ServerRequestInterface}::{withRequestTarget, withMethod, withUri}
        - Psr\Http\Message\ServerRequestInterface::{withCookieParams, withQueryParams, withUploadedFiles,
          withParsedBody, withAttribute, withoutAttribute}
        # A chain is followed as a request, whichever message it began with.
        - Psr\Http\Message\{ResponseInterface, ServerRequestInterface}::withStatus
        - "{GuzzleHttp, Nyholm, Slim}\\Psr7\\{Request, ServerRequest, Response}::with*"
        - Laminas\Diactoros\{Request, ServerRequest, Response}::with*
      reason: it gives a changed copy, and the message stays as it was
      returns: Psr\Http\Message\ServerRequestInterface
    - name:
        - Psr\Http\Message\UriInterface::{withScheme, withUserInfo, withHost, withPort, withPath,
          withQuery, withFragment}
        - "{GuzzleHttp, Nyholm, Slim}\\Psr7\\Uri::with*"
        - Laminas\Diactoros\Uri::with*
      reason: it gives a changed copy, and the URI stays as it was
      returns: Psr\Http\Message\UriInterface
