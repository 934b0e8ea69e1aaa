import type { HttpRequest } from "mini/http";
import { getListOr404, getObjectOr404, redirect, render } from "mini/shortcuts";
import { ToolForm } from "./forms";
import { Tool } from "./models";

export function home(request: HttpRequest) {
  return render(request, "home.html");
}

export function carelessTool(request: HttpRequest, { pk }: { pk: number }) {
  const tool = Tool.objects.get({ pk });
  return render(request, "tool.html", { tool });
}

export function tool(request: HttpRequest, { pk }: { pk: number }) {
  const tool = getObjectOr404(Tool.objects.filter({ retired: false }), { pk });
  return render(request, "tool.html", { tool });
}

export function shelf(request: HttpRequest, { name }: { name: string }) {
  const tools = getListOr404(Tool, { shelf: name, retired: false });
  return render(request, "tools.html", { tools });
}

export function donate(request: HttpRequest) {
  const form = request.method === "POST" ? new ToolForm(request.POST) : new ToolForm();
  if (form.isValid()) {
    const tool = Tool.objects.create(form.cleanedData);
    return redirect(tool);
  }
  return render(request, "donate.html", { form });
}

export function find(request: HttpRequest) {
  const tool = getObjectOr404(Tool, { name: request.GET.get("name", "") });
  return redirect(tool);
}
