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

/** The folders of src-shared, from the ground up. None imports from a later row. */
const LAYERS = [
  ['document'],
  ['math', 'distributions', 'inference', 'extremes', 'garch', 'copulas', 'simulation'],
  ['tails', 'plans', 'signing', 'rates'],
  ['peers'],
  ['factors'],
  ['grid'],
  ['deals'],
  ['analyses'],
  ['study', 'report'],
  ['api'],
];

/** @param {string[]} folders */
const inShared = (folders) => `^src-shared/(${folders.join('|')})/`;

module.exports = {
  forbidden: [
    ...LAYERS.slice(0, -1).map((layer, at) =>
      rule(
        `layer-${layer[0]}`,
        'A folder uses only those below it.',
        { path: inShared(layer) },
        { path: inShared(LAYERS.slice(at + 1).flat()) },
      ),
    ),
    rule(
      'analyses-stand-apart',
      'What two analyses share belongs to a domain folder.',
      { path: '^src-shared/analyses/([^/]+)/' },
      { path: '^src-shared/analyses/[^/]+/', pathNot: '^src-shared/analyses/$1/' },
    ),
    rule(
      'screens-stand-apart',
      'What two screens share belongs to app or components.',
      { path: '^src-renderer/screens/([^/]+)/' },
      { path: '^src-renderer/screens/', pathNot: '^src-renderer/screens/$1/' },
    ),
    rule(
      'screens-are-leaves',
      'The frame finds the screens, and names none of them.',
      { path: '^src-renderer/', pathNot: ['^src-renderer/screens/'] },
      { path: '^src-renderer/screens/' },
    ),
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
      { path: ['^(e2e|bench|testing)/', TESTS] },
    ),
    rule('no-cycles', 'A cycle makes the order of loading matter.', {}, { circular: true }),
    rule(
      'resolves',
      'An import that does not resolve escapes every other rule.',
      {},
      { couldNotResolve: true, pathNot: '^virtual:|\\?' },
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default'],
    },
  },
};
