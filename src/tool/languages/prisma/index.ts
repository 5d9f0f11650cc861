import type { Language } from '../language.js';
import { schemaLanguage } from '../schema-language.js';

export const prisma: Language = schemaLanguage('prisma', 'prisma', () => import('./enums.js'));
