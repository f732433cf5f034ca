import { basename, dirname } from 'node:path';
import ts from 'typescript';

const { TypeFlags, SymbolFlags } = ts;
const ABSENT = TypeFlags.Undefined | TypeFlags.Void;

/** Writes TypeScript types as the OpenAPI schemas of their JSON. Named types are collected in `components`. */
export class TypeSchemas {
  /** @type {Record<string, object>} */
  components = {};
  #names = new Map();
  #checker;
  #taken;

  /**
   * @param {ts.TypeChecker} checker
   * @param {string[]} reservedNames
   */
  constructor(checker, reservedNames) {
    this.#checker = checker;
    this.#taken = new Set(reservedNames);
  }

  /** @param {ts.Type} type @returns {object} */
  schemaOf(type) {
    const symbol = this.#namingSymbol(type);
    if (!symbol) return this.#inline(type);
    if (!this.#names.has(type)) {
      const name = this.#freeName(symbol);
      this.#names.set(type, name);
      this.components[name] = { ...this.#inline(type), description: this.commentOn(symbol) };
    }
    return { $ref: `#/components/schemas/${this.#names.get(type)}` };
  }

  /** @param {ts.Symbol} symbol @returns {string | undefined} */
  commentOn(symbol) {
    return ts.displayPartsToString(symbol.getDocumentationComment(this.#checker)) || undefined;
  }

  /** @param {ts.Type} type @returns {ts.Symbol | undefined} */
  #namingSymbol(type) {
    if (!(type.flags & (TypeFlags.Object | TypeFlags.UnionOrIntersection))) return undefined;
    if (type.aliasSymbol) return type.aliasTypeArguments ? undefined : type.aliasSymbol;
    const plain = type.isClassOrInterface() && !type.typeParameters && !type.getProperty('toJSON');
    return plain ? type.symbol : undefined;
  }

  /** A name that two areas use is told apart by its folder. @param {ts.Symbol} symbol @returns {string} */
  #freeName(symbol) {
    const folder = basename(dirname(symbol.declarations[0].getSourceFile().fileName));
    let name = symbol.name;
    while (this.#taken.has(name)) name = `${folder}.${name}`;
    this.#taken.add(name);
    return name;
  }

  /** @param {ts.Type} type @returns {object} */
  #inline(type) {
    if (type.isUnion()) return this.#union(type.types);
    if (type.isStringLiteral()) return { type: 'string', enum: [type.value] };
    if (type.isNumberLiteral()) return { type: 'number', enum: [type.value] };
    if (type.flags & TypeFlags.StringLike) return { type: 'string' };
    if (type.flags & TypeFlags.NumberLike) return { type: 'number' };
    if (type.flags & TypeFlags.BooleanLiteral) return { type: 'boolean', enum: [type.intrinsicName === 'true'] };
    if (type.flags & TypeFlags.Null) return { nullable: true, enum: [null] };
    if (!(type.flags & (TypeFlags.Object | TypeFlags.Intersection | TypeFlags.NonPrimitive))) return {};
    if (type.getProperty('toJSON')) return { type: 'string' };
    if (this.#checker.isArrayLikeType(type)) return { type: 'array', items: this.schemaOf(type.getNumberIndexType()) };
    return this.#object(type);
  }

  /** @param {ts.Type[]} members @returns {object} */
  #union(members) {
    const values = members.filter((member) => !(member.flags & (ABSENT | TypeFlags.Null)));
    const booleans = values.filter((member) => member.flags & TypeFlags.BooleanLiteral);
    const choices = booleans.length === 2 ? [{ type: 'boolean' }] : booleans.map((member) => this.#inline(member));
    for (const member of values.filter((each) => !booleans.includes(each))) {
      const schema = this.schemaOf(member);
      const sameKind = member.isLiteral() && choices.find((choice) => choice.enum && choice.type === schema.type);
      if (sameKind) sameKind.enum.push(member.value);
      else choices.push(schema);
    }
    const schema = choices.length === 1 ? choices[0] : { anyOf: choices };
    if (!members.some((member) => member.flags & TypeFlags.Null)) return schema;
    return { ...(schema.$ref ? { allOf: [schema] } : schema), nullable: true };
  }

  /** @param {ts.Type} type @returns {object} */
  #object(type) {
    const properties = {};
    const required = [];
    for (const property of type.getProperties()) {
      const propertyType = this.#checker.getTypeOfSymbol(property);
      if (propertyType.getCallSignatures().length > 0 || propertyType.flags & ABSENT) continue;
      const schema = this.schemaOf(propertyType);
      properties[property.name] = schema.$ref ? schema : { ...schema, description: this.commentOn(property) };
      const mayBeAbsent = propertyType.isUnion() && propertyType.types.some((member) => member.flags & ABSENT);
      if (!mayBeAbsent && !(property.flags & SymbolFlags.Optional)) required.push(property.name);
    }
    const indexed = type.getStringIndexType() ?? type.getNumberIndexType();
    const open = type.getProperties().length === 0 ? {} : undefined;
    return {
      type: 'object',
      properties,
      required: required.length > 0 ? required : undefined,
      additionalProperties: indexed ? this.schemaOf(indexed) : open,
    };
  }
}
