#!/usr/bin/env node
import { buildFormat } from "../dist/build.js";

process.exitCode = buildFormat(process.cwd()) ? 0 : 1;
