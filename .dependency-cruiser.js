const law = '^libs/(figures|orders|margin|interest|commodities)/';

module.exports = {
  forbidden: [
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
    {
      name: 'law-is-pure',
      comment: 'The law imports no framework, database, file system or clock.',
      severity: 'error',
      from: { path: law },
      to: { pathNot: [law, '^node_modules/(decimal\\.js|zod|@js-joda/core|@18f/us-federal-holidays)/'] },
    },
    { name: 'libraries-know-no-app', severity: 'error', from: { path: '^libs/' }, to: { path: '^apps/' } },
    {
      name: 'no-settlement-on-commodities',
      severity: 'error',
      from: { pathNot: '^(libs/commodities|apps/server/src/calculators)/' },
      to: { path: '^libs/commodities/' },
    },
    {
      name: 'pages-use-the-api',
      severity: 'error',
      from: { path: '^apps/web/' },
      to: { path: '^(apps/server|libs/(?!figures/))' },
    },
  ],
  options: {
    tsConfig: { fileName: 'tsconfig.json' },
    doNotFollow: { path: 'node_modules' },
    exclude: { path: ['\\.spec\\.ts$', '^libs/[a-z]+/test/'] },
  },
};
