import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { excerpt, InputError } from '../formats/input-error';
import { message } from '../i18n/messages';
import type { Translator } from '../i18n/translator';
import { codeOfError } from './files';

const HOST = '127.0.0.1';
/** The browser keeps the autosave by address, so the port stays the same from one run to the next if it can. */
const USUAL_PORT = 4770;
const PORTS_TRIED = 20;

export async function serve(folder: URL, asked: string | undefined, translator: Translator): Promise<void> {
  if (asked !== undefined && !(/^\d+$/.test(asked) && Number(asked) <= 65535)) {
    throw new InputError('--port', message('cli.badPort', { value: excerpt(asked) }));
  }
  if (!existsSync(new URL('index.html', folder))) throw new InputError(undefined, message('cli.notBuilt'));
  // The files are listed once, so no request can name a path outside the app.
  const server = createServer(
    sirv(fileURLToPath(folder), {
      etag: true,
      setHeaders: (response) => response.setHeader('Cache-Control', 'no-cache'),
    }),
  );

  const ports =
    asked === undefined ? Array.from({ length: PORTS_TRIED }, (_, i) => USUAL_PORT + i) : [Number(asked)];
  for (const port of ports) {
    try {
      await once(server.listen(port, HOST), 'listening');
      break;
    } catch (error) {
      if (port !== ports.at(-1)) continue;
      throw new InputError(
        undefined,
        message('cli.portTaken', { port: String(port), reason: codeOfError(error) }),
      );
    }
  }
  console.log(`http://${HOST}:${(server.address() as AddressInfo).port}/`);
  console.error(translator.t('cli.serving'));
}
