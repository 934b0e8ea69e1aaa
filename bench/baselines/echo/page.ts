import { http } from "msw";
import { setupWorker } from "msw/browser";

await setupWorker(http.post("/echo/", async ({ request }) => new Response(await request.text()))).start({
  quiet: true,
});

const send = document.querySelector("button") as HTMLButtonElement;
send.disabled = false;
send.addEventListener("click", async () => {
  const response = await fetch("/echo/", { method: "POST", body: document.querySelector("input")?.value });
  document.querySelector("section")?.replaceChildren(await response.text());
});
