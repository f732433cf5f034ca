import { existsSync } from 'node:fs';
import { join } from 'node:path';
import express, { type Router } from 'express';
import { packageFolder } from '../cli/version';

const NOT_A_PAGE = /^\/(api|assets|health|ready)(\/|$)/i;

/** Serves the built pages. Any other address outside the API gets the page shell, whose router takes it from there. */
export function pages(): Router {
  const root = join(packageFolder(), 'dist', 'web');
  const router = express.Router();
  router.use('/assets', express.static(join(root, 'assets'), { immutable: true, maxAge: '1y', redirect: false }));
  router.use((request, response, next) => {
    if (!['GET', 'HEAD'].includes(request.method) || NOT_A_PAGE.test(request.path)) return next();
    if (existsSync(join(root, 'index.html'))) response.sendFile('index.html', { root });
    else response.status(503).type('text').send('The pages have not been built. Run "npm run build".');
  });
  return router;
}
