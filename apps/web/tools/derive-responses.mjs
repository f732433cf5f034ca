import { join } from 'node:path';
import ts from 'typescript';
import { TypeSchemas } from './type-schemas.mjs';

// No response is made of a framework's types, and parsing them would take most of the time.
const WORTH_READING = /^(\.|@milkpool\/|zod|decimal\.js)/;

/** @param {string} root @returns {ts.Program} */
function serverProgram(root) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const host = ts.createCompilerHost(options);
  const cache = ts.createModuleResolutionCache(root, (name) => name, options);
  host.resolveModuleNameLiterals = (names, from) =>
    names.map(({ text }) =>
      WORTH_READING.test(text) ? ts.resolveModuleName(text, from, options, host, cache) : { resolvedModule: undefined },
    );
  const entries = fileNames.filter((name) => /(\.controller|error\.filter)\.ts$/.test(name));
  return ts.createProgram(entries, { ...options, types: [] }, host);
}

/** @param {ts.MethodDeclaration} method @param {ts.TypeChecker} checker @param {TypeSchemas} schemas @returns {object} */
function responseOf(method, checker, schemas) {
  const summary = schemas.commentOn(checker.getSymbolAtLocation(method.name));
  const type = checker.getAwaitedType(checker.getSignatureFromDeclaration(method).getReturnType());
  if (type.flags & ts.TypeFlags.Void) return { summary };
  if (type.symbol?.name === 'Download') {
    return { summary, mediaType: 'application/octet-stream', schema: { type: 'string', format: 'binary' } };
  }
  return { summary, mediaType: 'application/json', schema: schemas.schemaOf(type) };
}

/**
 * Each route's response, from the return type of its controller method, by operation id.
 * @param {string} root
 * @returns {{ operations: Record<string, object>, schemas: Record<string, object> }}
 */
export function deriveResponses(root) {
  const program = serverProgram(root);
  const checker = program.getTypeChecker();
  const statements = program.getRootFileNames().flatMap((name) => [...program.getSourceFile(name).statements]);
  const declared = program.getSourceFiles().flatMap((file) => file.statements.filter(ts.isClassDeclaration));
  const requestNames = declared.map((each) => each.name?.text).filter((name) => /(Body|Dto|Query|Params)$/.test(name));
  const schemas = new TypeSchemas(checker, requestNames);

  const error = statements.find((each) => ts.isInterfaceDeclaration(each) && each.name.text === 'ApiError');
  schemas.schemaOf(checker.getTypeAtLocation(error));

  const operations = {};
  for (const controller of statements.filter(ts.isClassDeclaration)) {
    for (const method of controller.members.filter(ts.isMethodDeclaration).filter(ts.getDecorators)) {
      operations[`${controller.name.text}_${method.name.text}`] = responseOf(method, checker, schemas);
    }
  }
  return { operations, schemas: schemas.components };
}
