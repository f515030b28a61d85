// Hocuspocus on a loopback port. By itself it would listen on every address.
import { createServer } from 'node:http';
import { argv } from 'node:process';
import { Hocuspocus } from '@hocuspocus/server';
import { WebSocketServer } from 'ws';

const hocuspocus = new Hocuspocus({ quiet: true, unloadImmediately: false });
const server = createServer((_, response) => response.end('ready'));
new WebSocketServer({ server }).on('connection', (socket, request) => hocuspocus.handleConnection(socket, request));
server.listen(Number(argv[2]), '127.0.0.1');
