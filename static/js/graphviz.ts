// Graphviz, in a file of its own because it is large.
import { instance } from "@viz-js/viz";

const graphviz = instance();

export async function layOut(dot: string): Promise<string> {
  return (await graphviz).renderString(dot, { format: "json0" });
}
