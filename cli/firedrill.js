#!/usr/bin/env node

import { firedrill } from './program.js';

await firedrill(process.argv.slice(2));
