import { loadContract } from '../../src/core/contracts/loadContract';
import { validateArtifact } from '../../src/core/contracts/validateArtifact';
import { Lines } from '../../src/core/text/positions';
import { textAt, workspaceWith } from '../support/workspace';

/** Validates `text`, saved as `file` beside `others`. `marks` pairs each problem's code with the text under it. */
export function validate(text, reference, { file = 'out.json', others = {}, trusted = false } = {}) {
  const { project } = workspaceWith({ [file]: text, ...others }, { trusted }).workspace;
  const artifact = project.artifact(file);
  const result = validateArtifact(artifact, loadContract(reference, project), project);
  const marks = result.problems.map((problem) => [problem.code, textAt(project.text(problem.file) ?? '', problem)]);
  return { ...result, marks, text: artifact.text, codes: marks.map(([code]) => code) };
}

export function applyFix(text, { edits }) {
  const lines = new Lines(text);
  return edits
    .map((edit) => ({ ...lines.spanOf(edit), newText: edit.newText }))
    .sort((a, b) => b.start - a.start)
    .reduce((edited, { start, end, newText }) => edited.slice(0, start) + newText + edited.slice(end), text);
}

export const object = (properties, more = {}) => ({ type: 'object', properties, ...more });
export const required = (properties, more = {}) => object(properties, { required: Object.keys(properties), ...more });
export const CLOSED = { additionalProperties: false };
