import { checkEdit, languageOf } from '@modlift/engine/internal';
import { decodeText, type FileState } from '@modlift/files';

/** Whether two changes that merge cleanly by line still clash, as when each declares the same name. */
export async function breaksSyntax(
  path: string,
  files: Record<'project' | 'blueprint' | 'merged', FileState | undefined>,
): Promise<boolean> {
  const { project, blueprint, merged } = files;
  if (!project || !blueprint || !merged) return false;
  if ([project, blueprint].some(({ bytes }) => Buffer.compare(bytes, merged.bytes) === 0))
    return false;

  // Only text is ever merged, so these decode.
  const toSource = ({ bytes }: FileState) => ({
    path,
    text: decodeText(bytes).text,
    language: languageOf(path),
  });
  const rejection = await checkEdit(toSource(project), toSource(merged), {});
  return rejection !== undefined && !rejection.wasBroken;
}
