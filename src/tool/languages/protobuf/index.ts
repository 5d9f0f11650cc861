import type { Language } from '../language.js';
import { schemaLanguage } from '../schema-language.js';

export const protobuf: Language = schemaLanguage('protobuf', 'proto', () => import('./enums.js'));
