#!/usr/bin/env node
import { loadEnvironment } from './config.ts';
import { main } from './main.ts';

process.exitCode = await main(process.argv.slice(2), await loadEnvironment());
