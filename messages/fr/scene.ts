import type { Translation } from '../codes.ts';
import type { scene as english } from '../en/scene.ts';

export const scene: Translation<typeof english> = {};
