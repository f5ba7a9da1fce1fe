import { writeSection } from './generated';
import { methodsSection } from './methods';

writeSection('methods.md', 'catalog', methodsSection());
