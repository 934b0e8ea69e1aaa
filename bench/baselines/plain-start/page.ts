const django = fetch("django.zip").then((response) => response.arrayBuffer());
const program = fetch("first_response.py").then((response) => response.text());

const loader = new URL("pyodide.mjs", location.href).href;
const { loadPyodide }: typeof import("pyodide") = await import(loader);
const python = await loadPyodide({ env: { PYTHONPATH: "/usr/lib/site-packages", DJANGO_ALLOW_ASYNC_UNSAFE: "1" } });
python.unpackArchive(await django, "zip", { extractDir: "/" });
python.runPython(await program);
document.querySelector("output")?.append(python.runPython("first_response()"));

export {};
