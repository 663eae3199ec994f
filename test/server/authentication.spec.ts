import { useSecuredServer } from '../support/secured-server';

const server = useSecuredServer({ ana: ['ops'] });

it('needs a token', async () => {
  expect((await server.get('/api/info')).status).toBe(401);
  expect((await server.as('admin').get('/api/info')).status).toBe(200);
  expect((await fetch(`${server.url}/nothing`)).status).toBe(401);
  expect((await fetch(`${server.url}/docs/swagger-ui.css`)).status).toBe(200);
});
