// The worker that runs Graphviz, in a file of its own because it is large.
import { instance } from "@viz-js/viz";
import { serve } from "./protocol.js";

const graphviz = instance();

serve(async ({ request: [, dot] }) => [(await graphviz).renderString(dot, { format: "json0" })]);
