const TESTS = '\\.test\\.ts$';
const ELECTRON = '(^|/)node_modules/electron/';

/**
 * @param {string} name
 * @param {string} comment
 * @param {{ path?: string, pathNot?: string[] }} from Tests are exempt.
 * @param {object} to
 */
const rule = (name, comment, from, to) => ({
  name,
  comment,
  severity: 'error',
  from: { ...from, pathNot: [TESTS, ...(from.pathNot ?? [])] },
  to,
});

module.exports = {
  forbidden: [
    rule(
      'shared-stands-alone',
      'The mathematics knows nothing of the processes that use it.',
      { path: '^src-shared/' },
      { path: '^(src-main|src-renderer|scripts)/' },
    ),
    rule(
      'no-node-outside-main',
      'Shared and renderer code runs in a sandbox.',
      { path: '^src-(shared|renderer)/' },
      { dependencyTypes: ['core'] },
    ),
    rule(
      'renderer-uses-the-api',
      'The renderer reaches main only through the typed API.',
      { path: '^src-renderer/' },
      { path: '^(src-main|scripts)/' },
    ),
    rule(
      'main-draws-nothing',
      'Main loads the built renderer, never its sources.',
      { path: '^src-main/' },
      { path: '^src-renderer/' },
    ),
    rule(
      'electron-in-the-shell',
      'Everything else also runs under plain Node.',
      { pathNot: ['^src-main/shell/'] },
      { path: ELECTRON },
    ),
    rule(
      'shell-is-a-leaf',
      'Importing the shell would bring Electron with it.',
      { pathNot: ['^src-main/shell/'] },
      { path: '^src-main/shell/' },
    ),
    rule(
      'sqlite-in-the-store',
      'The store is the only folder with SQL.',
      { pathNot: ['^src-main/store/'] },
      { path: '(^|/)node_modules/(@types/)?better-sqlite3/' },
    ),
    rule(
      'workers-open-no-database',
      'Only the main process opens the workspace.',
      { path: '^src-main/jobs/worker\\.ts$|\\.task\\.ts$' },
      { path: '^src-main/store/binding\\.ts$', reachable: true },
    ),
    rule(
      'no-network',
      'The application opens no connection.',
      {},
      { dependencyTypes: ['core'], path: '^(node:)?(https?|http2|net|tls|dgram|dns)(/|$)' },
    ),
    rule(
      'no-test-code',
      'Test helpers stay out of the product.',
      { path: '^src-' },
      { path: ['^(e2e|bench)/', TESTS] },
    ),
    rule(
      'no-cycles',
      'A cycle makes the order of loading matter.',
      {},
      { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    ),
    rule(
      'resolves',
      'An import that does not resolve escapes every other rule.',
      {},
      { couldNotResolve: true, pathNot: '^virtual:|\\?' },
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default'],
    },
  },
};
