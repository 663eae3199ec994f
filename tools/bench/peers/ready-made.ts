// node ready-made.js FILE
// The least that any answer of this size costs: the same HTTP server, sending bytes that it has.
import { readFileSync } from 'node:fs';

import { fastify } from 'fastify';

const answer = readFileSync(process.argv[2]);
const server = fastify();
server.post('/*', (_request, reply) => reply.type('application/json').send(answer));
void server.listen({ host: '127.0.0.1', port: 0 }).then((url) => console.log(url));
