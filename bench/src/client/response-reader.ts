/**
 * Finds where each response on a connection ends, without keeping its body. The function that it gives takes each
 * chunk, says whether that completes a response, and throws unless the response is a 2xx of a stated length.
 */
export function responseReader(): (chunk: Buffer) => boolean {
  let partialHead: Buffer | undefined;
  let awaitedBytes = 0;

  return (chunk) => {
    if (awaitedBytes > 0) {
      awaitedBytes -= chunk.length;
    } else {
      const bytes = partialHead ? Buffer.concat([partialHead, chunk]) : chunk;
      const headEnd = bytes.indexOf('\r\n\r\n');
      // Copied, since the socket reuses its buffer.
      partialHead = headEnd < 0 ? Buffer.from(bytes) : undefined;
      if (partialHead) return false;
      const head = bytes.toString('latin1', 0, headEnd);
      const length = /\r\ncontent-length: *(\d+)/i.exec(head)?.[1];
      if (!head.startsWith('HTTP/1.1 2') || length === undefined) {
        throw new Error(`Expected a 2xx with a Content-Length, and got:\n${bytes.toString('utf8', 0, 1000)}`);
      }
      awaitedBytes = headEnd + 4 + Number(length) - bytes.length;
    }
    if (awaitedBytes < 0) throw new Error('A response was longer than its Content-Length');
    return awaitedBytes === 0;
  };
}
