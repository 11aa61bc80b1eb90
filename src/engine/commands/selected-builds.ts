import { Diagnostics } from '../../diagnostics/diagnostic.js';
import type { Template } from '../../template/model/template.js';
import { selectBuilds } from '../plan/selection.js';
import type { PlanRequest } from './requests.js';

/** Gives a front that asks for them the real names of the selected builds, which results hold only redacted. */
export function announceSelected(template: Template, request: PlanRequest): void {
  request.onSelected?.(
    selectBuilds(template, request, new Diagnostics()).map(({ fullName, position, name, builder }) => ({
      fullName,
      position,
      name,
      builderType: builder.type,
    })),
  );
}
