// The language server by itself, over standard input and output. bundle-server.mjs makes one file of it.
import { serve } from "./server.ts";

serve();
