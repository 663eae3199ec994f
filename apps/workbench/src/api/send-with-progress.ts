/** A `fetch` for one call of the client, which sends `file` as the body and reports its progress. */
export function sendWithProgress(
  file: Blob,
  onProgress: (fraction: number) => void,
): (request: Request) => Promise<Response> {
  return (request) =>
    new Promise((resolve, reject) => {
      const transfer = new XMLHttpRequest();
      transfer.open(request.method, request.url);
      request.headers.forEach((value, name) => transfer.setRequestHeader(name, value));
      request.signal.addEventListener('abort', () => transfer.abort());

      transfer.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total);
      transfer.onerror = transfer.onabort = () => reject(new Error('The upload broke off.'));
      transfer.onload = () => {
        const headers = { 'content-type': transfer.getResponseHeader('content-type') ?? '' };
        resolve(new Response(transfer.responseText, { status: transfer.status, headers }));
      };
      transfer.send(file);
    });
}
