import { ClipboardPaste } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/feedback";
import { TextArea } from "@/components/ui/fields";
import { Ticked } from "@/components/ui/text";
import { useInspector } from "../context";

export function PasteCurlButton(): ReactNode {
  const [pasting, setPasting] = useState(false);
  return (
    <>
      <Button size="sm" variant="ghost" onPress={() => setPasting(true)}>
        <ClipboardPaste aria-hidden />
        Paste curl
      </Button>
      {pasting && <CurlDialog onClose={() => setPasting(false)} />}
    </>
  );
}

function CurlDialog({ onClose }: { onClose(): void }): ReactNode {
  const store = useInspector();
  const [command, setCommand] = useState("");
  const [refusal, setRefusal] = useState<string | null>(null);

  async function take(): Promise<void> {
    const reason = await store.importCurl(command);
    setRefusal(reason);
    if (reason === null) onClose();
  }

  return (
    <Dialog title="Paste a curl command" onClose={onClose}>
      <div className="grid gap-3">
        <p>It fills the request bar. Whatever host it names, the request goes only to your project.</p>
        <TextArea
          autoFocus
          aria-label="curl command"
          rows={7}
          placeholder="curl 'http://example.test/' -H 'Accept: application/json'"
          value={command}
          onChange={(event) => setCommand(event.target.value)}
          className="font-mono"
        />
        {refusal && (
          <Notice tone="bad" role="alert" className="rounded-md">
            <Ticked text={refusal} />
          </Notice>
        )}
        <Button variant="primary" onPress={take} className="justify-self-end">
          Fill the request bar
        </Button>
      </div>
    </Dialog>
  );
}
