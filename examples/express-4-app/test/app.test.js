const assert = require('node:assert/strict');
const { once } = require('node:events');
const { after, before, test } = require('node:test');
const app = require('../src/app');

let server;

before(() => once((server = app.listen(0, '127.0.0.1')), 'listening'));
after(() => server.close());

function request(path, options) {
  const url = `http://127.0.0.1:${server.address().port}${path}`;
  return fetch(url, { redirect: 'manual', ...options });
}

test('serves the welcome file', async () => {
  assert.match(await (await request('/')).text(), /^Welcome/);
});

test('redirects /home for good', async () => {
  const response = await request('/home');
  assert.equal(response.status, 301);
  assert.equal(response.headers.get('location'), '/');
});

test('picks a language', async () => {
  const response = await request('/language', { headers: { 'accept-language': 'fr' } });
  assert.equal(await response.text(), 'fr');
});

test('ends a session', async () => {
  assert.equal((await request('/session', { method: 'DELETE' })).status, 204);
});

test('stores a note and finds it again', async () => {
  const headers = { 'content-type': 'application/json' };
  const stored = await request('/notes/next', { method: 'PUT', headers, body: '{"text":"Walk"}' });
  assert.equal(stored.status, 201);
  assert.deepEqual(await (await request('/notes/next')).json(), { text: 'Walk' });
});

test('answers 404 for a note that is not there', async () => {
  assert.equal((await request('/notes/none')).status, 404);
});
