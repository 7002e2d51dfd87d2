// node --expose-gc epanet.js MODEL.inp: solves the model's hydraulics, and prints the time and each link's flow as JSON.
import { readFileSync } from "node:fs";
import { CountType, InitHydOption, LinkProperty, Project, Workspace } from "epanet-js";

const workspace = new Workspace();
await workspace.loadModule();

workspace.writeFile("model.inp", readFileSync(process.argv[2], "utf8"));
const project = new Project(workspace);
project.open("model.inp", "model.rpt", "model.out");

// The garbage of reading is collected first, so that it does not count against EPANET.
globalThis.gc();
const start = performance.now();
project.openH();
project.initH(InitHydOption.NoSave);
project.runH();
const milliseconds = performance.now() - start;

const flows = {};
for (let link = project.getCount(CountType.LinkCount); link > 0; link--) {
  flows[project.getLinkId(link)] = project.getLinkValue(link, LinkProperty.Flow);
}

project.closeH();
project.close();
const warning = workspace.readFile("model.rpt").match(/WARNING.*/);
if (warning) {
  throw new Error(warning[0]);
}

console.log(JSON.stringify({ milliseconds, flows }));
