import { expose } from 'comlink';
import { expect, onTestFinished, test } from 'vitest';
import { Supervisor } from '$lib/workers/supervisor';

function supervised(api) {
  const { port1, port2 } = new MessageChannel();
  expose(api, port2);
  const spawn = () => Object.assign(port1, { terminate: () => port1.close() });
  const supervisor = new Supervisor(
    spawn,
    async () => {},
    () => 10_000
  );
  onTestFinished(() => supervisor.stop());
  return supervisor;
}

test('calls made during a pause run after it in their order, even if its work fails', async () => {
  const heard = [];
  const supervisor = supervised({ say: (word) => void heard.push(word) });
  const say = (word) => supervisor.call((api) => api.say(word));
  await say('before');
  let calls;
  const paused = supervisor.pausedFor(async () => {
    calls = [say('one'), say('two')];
    await new Promise((resolve) => setTimeout(resolve, 20));
    heard.push('work');
    throw new Error('Failed');
  });
  await expect(paused).rejects.toThrow('Failed');
  await Promise.all(calls);
  expect(heard).toEqual(['before', 'work', 'one', 'two']);
});

test('no worker is started during a pause', async () => {
  const supervisor = supervised({ answer: () => 42 });
  let answer;
  await supervisor.pausedFor(async () => {
    answer = supervisor.call((api) => api.answer());
    await new Promise((resolve) => setTimeout(resolve, 20));
    expect(supervisor.isRunning).toBe(false);
  });
  expect(await answer).toBe(42);
});
