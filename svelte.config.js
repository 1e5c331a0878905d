import adapter from '@sveltejs/adapter-static';

/** @type {import('@sveltejs/kit').Config} */
export default {
  compilerOptions: { runes: true },
  kit: {
    adapter: adapter({ pages: 'dist/site' }),
    // With routes in the fragment and relative paths, the build works from any folder of any host.
    router: { type: 'hash' },
    paths: { relative: true },
    serviceWorker: { register: false },
    typescript: {
      config: (config) => ({ ...config, include: config.include.filter((path) => !path.includes('test')) })
    },
    csp: {
      mode: 'hash',
      directives: {
        'default-src': ['self'],
        'script-src': ['self'],
        'style-src': ['self', 'unsafe-inline'],
        'img-src': ['self', 'data:', 'blob:'],
        'object-src': ['none'],
        'base-uri': ['none']
      }
    }
  }
};
