// The other processes of relay.bench.js: `node servers.js ROLE [MMSC URL]`.

import { Agent, createServer, request as post } from 'node:http';
import { getRequestListener } from '@hono/node-server';

const [role, mmscUrl] = process.argv.slice(2);
const MMS_TYPE = 'application/vnd.wap.mms-message';
const SUBMIT_RSP =
  '<Envelope><Body><SubmitRsp><Status><StatusCode>1000</StatusCode></Status></SubmitRsp></Body></Envelope>';

/** Accepts everything as cheaply as it can. A GET gives, and resets, the number of whole messages. */
function mmsc() {
  let count = 0;
  return (request, response) => {
    if (request.method === 'GET') return response.end(String(count), () => (count = 0));
    let head;
    request.on('data', (chunk) => (head ??= chunk));
    request.on('end', () => {
      count++;
      if (request.headers['content-type'] !== MMS_TYPE) return response.end(SUBMIT_RSP);
      const id = head.subarray(2, head.indexOf(0) + 1);
      response.end(Buffer.concat([Buffer.from([0x8c, 0x81]), id, Buffer.from([0x8d, 0x93, 0x92, 0x80])]));
    });
  };
}

/** The least a proxy can do: both bodies are piped, and never looked at. */
function piped() {
  const agent = new Agent({ keepAlive: true });
  return (request, response) => {
    const headers = { 'content-type': MMS_TYPE, 'content-length': request.headers['content-length'] };
    request.pipe(post(mmscUrl, { method: 'POST', agent, headers }, (reply) => reply.pipe(response)));
  };
}

/** A pass-through of the relay's own kind: a Fetch-API handler on the same server. */
function fetched() {
  return getRequestListener(async (request) => {
    const body = await request.arrayBuffer();
    const reply = await fetch(mmscUrl, { method: 'POST', body, headers: { 'content-type': MMS_TYPE } });
    return new Response(await reply.arrayBuffer());
  });
}

const server = createServer({ keepAliveTimeout: 60_000 }, { mmsc, piped, fetched }[role]());
server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
