import type { ReactNode } from "react";
import { Group, type GroupProps, type Layout, Panel, Separator } from "react-resizable-panels";

/** Sizes last from lesson to lesson, but not past a reload, where restoring them would shift the page. */
const layouts = new Map<string, Layout>();

function Split({ name, ...props }: GroupProps & { name: string }): ReactNode {
  const remember: GroupProps["onLayoutChanged"] = (layout, { isUserInteraction }) => {
    if (isUserInteraction) layouts.set(name, layout);
  };
  return <Group defaultLayout={layouts.get(name)} onLayoutChanged={remember} {...props} />;
}

function Handle({ label }: { label: string }): ReactNode {
  return (
    <Separator
      aria-label={label}
      className="z-10 basis-px! bg-line outline-offset-0 ring-accent data-[separator=active]:bg-accent data-[separator=hover]:bg-accent data-[separator=active]:ring-1 data-[separator=hover]:ring-1 max-split:hidden"
    />
  );
}

type Props = { prose?: ReactNode; editor: ReactNode; inspector: ReactNode };

/** Prose on the left, the editor above the inspector on the right. Without prose, those two stand side by side. */
export function Panes({ prose, editor, inspector }: Props): ReactNode {
  const tools = (
    <Split name={prose ? "tools" : "tools-alone"} orientation={prose ? "vertical" : "horizontal"}>
      <Panel id="code-pane" data-pane="code" defaultSize="46%" minSize="15%" className="h-full">
        {editor}
      </Panel>
      <Handle label="Resize the code and the result" />
      <Panel id="result-pane" data-pane="result" defaultSize="54%" minSize="20%" className="h-full">
        {inspector}
      </Panel>
    </Split>
  );
  if (!prose) return tools;
  return (
    <Split name="page">
      <Panel id="lesson-pane" data-pane="lesson" defaultSize="43%" minSize="25%" className="flex h-full flex-col">
        {prose}
      </Panel>
      <Handle label="Resize the text and the workbench" />
      <Panel id="tools-pane" data-panes defaultSize="57%" minSize="35%" className="h-full">
        {tools}
      </Panel>
    </Split>
  );
}
