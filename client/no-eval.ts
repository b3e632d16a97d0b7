import { z } from 'zod';

// Zod tries `eval` when the first schema is made, which the page's content security policy reports as a violation.
z.config({ jitless: true });
