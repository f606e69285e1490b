import { statSync } from 'node:fs';
import { fileTrouble } from '../text/file-trouble.ts';
import { CommandRepository } from './command/command-repository.ts';
import type { Repository } from './repository.ts';

/** Opens the repository that holds a folder. Close it when done. */
export async function openRepository(folder = '.'): Promise<Repository> {
  try {
    statSync(`${folder}/`);
  } catch (error) {
    throw fileTrouble(folder, error);
  }
  return CommandRepository.open(folder);
}
