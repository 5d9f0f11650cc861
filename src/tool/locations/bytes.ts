import { createReadStream, readFileSync, statSync } from 'node:fs';
import type { Context } from '../model/context.js';
import { EnumSourceError, fail, reasonOf } from '../model/errors.js';

export const MAX_BYTES: number = 64 * 1024 * 1024;

export function refuseSize(context: Context): never {
  return fail(context, 'TOO_LARGE', 'it is over 64 MB');
}

/** Collects a stream, and stops at the limit. */
export async function collect(chunks: AsyncIterable<Uint8Array>, context: Context): Promise<Buffer> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > MAX_BYTES) refuseSize(context);
    parts.push(chunk);
  }
  return Buffer.concat(parts);
}

const FILE_PROBLEMS: Record<string, string> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission to read it was denied',
};

export async function readBytes(path: string, context: Context): Promise<Buffer> {
  try {
    const stats = statSync(path);
    if (stats.size > MAX_BYTES) refuseSize(context);
    // A pipe or a device has no size, and may have no end.
    if (stats.isFile() && stats.size) return readFileSync(path);
    return await collect(createReadStream(path), context);
  } catch (error) {
    if (error instanceof EnumSourceError) throw error;
    return fail(context, 'UNREADABLE', FILE_PROBLEMS[Object(error).code] ?? reasonOf(error));
  }
}
