import { expect } from '@playwright/test';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

// Playwright drives only its own builds of Firefox and WebKit. These are the ones that people have, from Debian's
// firefox-esr and webkit2gtk-driver, driven by WebDriver's commands.

const ELEMENT = 'element-6066-11e4-a52e-4f735466cecf';
const exists = (...programs) => programs.every((program) => spawnSync('which', [program]).status === 0);

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function whenReady(attempt) {
  let result;
  await expect(async () => void (result = await attempt())).toPass({ timeout: 60_000, intervals: [200] });
  return result;
}

/** Firefox takes WebDriver's commands on its Marionette port, each as its length, a colon and JSON. */
async function firefox(port, run, home) {
  writeFileSync(join(home, 'user.js'), `user_pref("marionette.port", ${port});`);
  run('firefox-esr', '--headless', '--marionette', '--profile', home);
  const socket = await whenReady(async () => {
    const opening = connect(port, '127.0.0.1');
    await once(opening, 'connect');
    return opening;
  });
  const chunks = socket[Symbol.asyncIterator]();
  let buffer = Buffer.alloc(0);
  async function receive() {
    const start = buffer.indexOf(':') + 1;
    const end = start + Number(buffer.subarray(0, start - 1));
    if (!start || buffer.length < end) {
      buffer = Buffer.concat([buffer, (await chunks.next()).value]);
      return receive();
    }
    const message = JSON.parse(buffer.subarray(start, end).toString());
    buffer = buffer.subarray(end);
    return message;
  }
  async function send(command, _path, parameters) {
    const text = JSON.stringify([0, 1, `WebDriver:${command}`, parameters]);
    socket.write(`${Buffer.byteLength(text)}:${text}`);
    const [, , error, result] = await receive();
    if (error) throw new Error(error.message);
    return result?.value;
  }
  await receive();
  await send('NewSession', '', {});
  return send;
}

async function webkit(port, run) {
  run('xvfb-run', '--auto-servernum', '--server-args=-screen 0 1500x1000x24', 'WebKitWebDriver', `--port=${port}`);
  async function post(path, body) {
    const response = await fetch(`http://127.0.0.1:${port}/session${path}`, {
      method: 'POST',
      body: JSON.stringify(body)
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  const { sessionId } = await whenReady(() => post('', { capabilities: {} }));
  return (_command, path, parameters) => post(`/${sessionId}/${path}`, parameters);
}

export const ENGINES = {
  Firefox: { start: firefox, isInstalled: exists('firefox-esr') },
  WebKit: { start: webkit, isInstalled: exists('WebKitWebDriver', 'xvfb-run') }
};

/** Runs in the page: the last visible, enabled match whose label or text fits. */
function findInPage(selector, pattern) {
  const fits = (each) =>
    new RegExp(pattern).test((each.getAttribute('aria-label') ?? (each.labels?.[0] ?? each).textContent).trim());
  const found = [...document.querySelectorAll(selector)].filter(
    (each) => each.offsetWidth && !each.disabled && fits(each)
  );
  found.at(-1)?.scrollIntoView({ block: 'center' });
  return found.at(-1);
}

class Page {
  constructor(send) {
    this.send = send;
  }

  goto(url) {
    return this.send('Navigate', 'url', { url });
  }

  evaluate(work, ...args) {
    return this.send('ExecuteScript', 'execute/sync', { script: `return (${work})(...arguments)`, args });
  }

  /** Waits for an element, and does something with it. */
  on(selector, name, act = () => undefined) {
    return whenReady(async () => {
      const found = await this.evaluate(findInPage, selector, name.source);
      expect(found, `${selector} named ${name}`).toBeTruthy();
      await act(found[ELEMENT]);
    });
  }

  click(name, selector = 'button, a, [role=option], [role=menuitem], [role=tab], label') {
    return this.on(selector, name, (id) => this.send('ElementClick', `element/${id}/click`, { id }));
  }

  /** Types over what a box holds. */
  fill(name, text, selector = 'input, textarea, [role=textbox]') {
    return this.on(selector, name, async (id) => {
      await this.send('ElementClick', `element/${id}/click`, { id });
      await this.evaluate(() => document.execCommand('selectAll'));
      // A key at a time: Firefox's driver would press them all within one task, which no keyboard does.
      for (const key of text) await this.send('ElementSendKeys', `element/${id}/value`, { id, text: key });
    });
  }
}

/** Gives `use` a page in a clean profile, and closes the browser afterwards. */
export async function withPage({ start }, use) {
  const home = mkdtempSync(join(tmpdir(), 'spellwright-'));
  let child;
  const run = (command, ...args) =>
    (child = spawn(command, args, { detached: true, stdio: 'ignore', env: { ...process.env, HOME: home } }));
  try {
    const send = await start(await freePort(), run, home);
    await send('SetWindowRect', 'window/rect', { width: 1440, height: 950 });
    await use(new Page(send));
  } finally {
    process.kill(-child.pid);
    await once(child, 'exit');
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
}
