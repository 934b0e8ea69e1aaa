import { Play } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { chooseLanguage, useLanguage } from "@/components/site/preferences";
import { Button } from "@/components/ui/button";
import { Badge } from "@/components/ui/feedback";
import { Tab, TabList, TabPanel, Tabs } from "@/components/ui/tabs";
import { CodeListing } from "@/components/workbench/code-listing";
import { firstFile, inTabOrder } from "@/components/workbench/spec";
import { library } from "@/progress/browser";
import { LONGEST_NAME } from "@/progress/project-record";
import { readShareFragment, type Snapshot } from "@/progress/transfer/share-link";
import { isTextFile, LANGUAGE_NAMES, type ProjectFile } from "@/runtime/protocol/project";
import { OWN_NAME, openProject } from "./open-project";
import { RefusalNotice, reasonOf } from "./refusal-notice";

/** A short link can unpack to more than a page can lay out. */
const SHOWN = { characters: 200_000, lines: 3000 };

function read(fragment: string): Snapshot | string {
  try {
    return readShareFragment(fragment);
  } catch (error) {
    return reasonOf(error);
  }
}

function FileText({ file }: { file: ProjectFile }): ReactNode {
  if (!isTextFile(file)) return <p className="p-4 text-muted text-sm">This file is not text.</p>;
  const lines = file.text.slice(0, SHOWN.characters).split("\n", SHOWN.lines);
  return (
    <>
      <CodeListing lines={lines} />
      {lines.join("\n") !== file.text && <p className="p-4 text-muted text-sm">The rest is too long to show here.</p>}
    </>
  );
}

function Review({ snapshot }: { snapshot: Snapshot }): ReactNode {
  const { language, files, open, request } = snapshot;
  const chosen = useLanguage();
  // Most links are to someone's first project, whose name the visitor has too.
  const name = snapshot.name === OWN_NAME ? "Shared playground" : snapshot.name.slice(0, LONGEST_NAME);

  function run(): void {
    chooseLanguage(language);
    openProject(library.add({ name, open, request, starters: { [language]: files } }), { send: true });
  }

  return (
    <>
      <div className="flex items-center gap-2 font-medium text-accent text-md">
        Shared with you <Badge>{LANGUAGE_NAMES[language]}</Badge>
      </div>
      <h1 className="wrap-anywhere mt-1 font-bold text-2xl text-ink tracking-tight">{name || "Untitled"}</h1>
      <p className="mt-2 text-pretty text-md">
        None of this code has run. Running it adds it to your projects, and leaves your own playground as it is.
        {chosen !== language && ` It also switches the site to ${LANGUAGE_NAMES[language]}.`}
      </p>
      <div className="my-5 flex flex-wrap gap-2">
        <Button variant="primary" onPress={run}>
          <Play aria-hidden /> Run this project
        </Button>
        <Button onPress={() => openProject(null)}>Go to my playground</Button>
      </div>
      <Tabs
        defaultSelectedKey={firstFile(files, open, language)?.path}
        className="min-h-56 flex-1 overflow-hidden rounded-lg border"
      >
        <TabList aria-label="Shared files" className="shrink-0 border-b bg-panel pl-1 [scrollbar-width:thin]!">
          {inTabOrder(files).map(({ path }) => (
            <Tab key={path} id={path}>
              {path}
            </Tab>
          ))}
        </TabList>
        {files.map((file) => (
          <TabPanel key={file.path} id={file.path} className="overflow-auto">
            <FileText file={file} />
          </TabPanel>
        ))}
      </Tabs>
    </>
  );
}

/** Shows what a link holds. No engine is given its code, and nothing is stored, until the visitor asks. */
export function SharedProject({ fragment }: { fragment: string }): ReactNode {
  const shared = useMemo(() => read(fragment), [fragment]);
  return (
    <main id="content" className="min-h-0 flex-1 overflow-auto">
      <div className="mx-auto flex h-full max-w-4xl flex-col px-4 py-6 sm:py-10">
        {typeof shared === "string" ? (
          <div className="grid max-w-2xl grid-cols-1 justify-items-start gap-4">
            <h1 className="font-bold text-2xl text-ink tracking-tight">This link cannot be opened</h1>
            <RefusalNotice reason={shared} />
            <Button variant="primary" onPress={() => openProject(null)}>
              Go to my playground
            </Button>
          </div>
        ) : (
          <Review key={fragment} snapshot={shared} />
        )}
      </div>
    </main>
  );
}
