import { Converter, OptionDefaults } from 'typedoc';

/** TypeDoc names a module by its subpath, which for the main entry point is empty. */
function nameAsImported({ converter }) {
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.children)
      module.name = [project.name, module.name].filter(Boolean).join('/');
  });
}

// The entry points are the `exports` of package.json.
export default {
  tsconfig: 'tsconfig.build.json',
  out: 'api',
  plugin: [nameAsImported],
  readme: 'none',
  disableSources: true,
  skipErrorChecking: true,
  treatWarningsAsErrors: true,
  // The types that derive from the schemas carry these.
  blockTags: [...OptionDefaults.blockTags, '@minItems', '@maxItems'],
  // An exported name is a permanent promise, so the type of an argument or a result need not be exported.
  validation: { notExported: false },
};
