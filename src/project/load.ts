import path from 'node:path';
import type { Diagnostics } from '../diagnostics/diagnostic.js';
import { decodeSource, readSource } from '../diagnostics/read-source.js';
import type { Block, NativeBody } from '../hcl/syntax/ast.js';
import { bodyContent } from '../hcl/syntax/content.js';
import { parseNative } from '../hcl/syntax/parse.js';
import { readInputs, type Hcl2Inputs } from '../template/hcl2/parse.js';
import { declareSecretAssignments, readTemplateText } from '../template/load.js';
import { fileOrigin } from '../template/model/file-origin.js';
import type { LoadContext } from '../template/model/load-context.js';
import type { TemplateRequest } from '../template/model/request.js';
import { parseConcealing } from '../template/sensitive/secret-lines.js';
import { readImageBlocks, type ImageBlock } from './image-block.js';

/** A project file that has been parsed. Nothing in it has been evaluated, and no template has been read. */
export interface ParsedProject extends Hcl2Inputs {
  /** As the user wrote it. */
  readonly folder: string;
  readonly blocks: readonly ImageBlock[];
}

const TOP_LEVEL = { image: ['name'], variable: ['name'], variables: [], local: ['name'], locals: [] };
const TEMPLATE_BLOCKS = new Set(['packer', 'source', 'build', 'data']);

/** Reads and parses a project file, with the var-files of the request. Returns undefined if one does not parse. */
export function loadProject(request: TemplateRequest, context: LoadContext): ParsedProject | undefined {
  const { diagnostics } = context;
  declareSecretAssignments(request, context);
  if (request.format === 'legacy') {
    const detail = `"${request.path}" is always HCL, and each of its templates has the format that its name says. Leave -config-type out.`;
    diagnostics.error('no-template', 'Not a legacy template', detail, undefined);
    return undefined;
  }
  const origin = fileOrigin(request.path, context);
  const errorsBefore = diagnostics.errorCount;
  const file = readTemplateText(
    (problems) => (request.content ? decodeSource(request.content, origin, problems) : readSource(origin, problems)),
    diagnostics,
  );
  const body = file && parseConcealing(file, parseNative, diagnostics);
  if (body === undefined || diagnostics.errorCount > errorsBefore) return undefined;

  const topLevel = topLevelBlocks(body, diagnostics);
  const imageBlocks = topLevel.filter(({ type }) => type === 'image');
  if (imageBlocks.length === 0 && diagnostics.errorCount === errorsBefore) {
    const detail = `"${request.path}" has no image block. Add one, such as image "base" { template = "images/base" }.`;
    diagnostics.error('nothing-to-build', 'Nothing to build', detail, undefined);
  }
  const blocks = readImageBlocks(imageBlocks, diagnostics);
  const valueBlocks = topLevel.filter(({ type }) => type !== 'image');
  const inputs = readInputs([{ ...body, attributes: [], blocks: valueBlocks }], request, context);
  return inputs && { ...inputs, folder: path.dirname(request.path), blocks };
}

function topLevelBlocks(body: NativeBody, diagnostics: Diagnostics): Block[] {
  for (const { type, typeRange } of body.blocks.filter((block) => TEMPLATE_BLOCKS.has(block.type))) {
    const detail = `A "${type}" block belongs in a template. The project file takes "image", "variable" and "locals" blocks.`;
    diagnostics.error('unknown-option', 'Unknown block', detail, typeRange);
  }
  const blocks = body.blocks.filter(({ type }) => !TEMPLATE_BLOCKS.has(type));
  return bodyContent({ ...body, blocks }, { blocks: TOP_LEVEL }, diagnostics).blocks;
}
