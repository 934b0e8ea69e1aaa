// All of the workbench that a reader does not need. Import it with `import()`, or only as a type.
export { Inspector } from "@/components/inspector/inspector";
export { EditorPane } from "./editor/editor-pane";
export { CheckResults } from "./exercise/check-results";
export { SolutionDiff } from "./exercise/solution-diff";
export { openSession } from "./session/open-session";
