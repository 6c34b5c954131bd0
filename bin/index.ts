#!/usr/bin/env node
import Module from 'node:module';

// From 22.8, Node can keep the compiled code of what is loaded after this call.
(Module as { enableCompileCache?(): unknown }).enableCompileCache?.();

void import('./program.js').then(({ main }) => main(process.argv));
