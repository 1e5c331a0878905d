import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { Failure, print, TEXT, wholeNumber, type Command } from '../command';
import { SITE } from '../installation';

// The browser keeps projects by address, so another port would seem to have lost them.
const DEFAULT_PORT = 4747;

export const serve: Command = {
  usage: '[serve] [--port N]',
  summary: `Serves the studio on 127.0.0.1, at port ${DEFAULT_PORT} unless another is given.`,
  options: { port: TEXT },
  run(files, options) {
    if (files.length) throw new Failure(`serve takes no files, but was given "${files[0]}".`);
    if (!existsSync(SITE)) throw new Failure('The studio has not been built. Run "npm run build" first.');
    const port = wholeNumber(options, 'port', DEFAULT_PORT, 0, 65535);
    const server = createServer(sirv(SITE, { dev: true, etag: true }));
    return new Promise((resolve, reject) => {
      server.on('error', ({ code, message }: NodeJS.ErrnoException) => {
        reject(
          new Failure(
            code === 'EADDRINUSE'
              ? `Port ${port} is in use. Stop what is using it, or choose another with --port.`
              : message
          )
        );
      });
      server.listen(port, '127.0.0.1', () => {
        print(`Spellwright is running at http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
        resolve(0);
      });
    });
  }
};
