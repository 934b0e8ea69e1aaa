import type { HttpRequest } from "mini/http";
import { getObjectOr404, redirect, render } from "mini/shortcuts";
import { requirePOST } from "mini/views/decorators/http";
import { PaperForm } from "./forms";
import { Paper } from "./models";

export function archive(request: HttpRequest) {
  const form = request.method === "POST" ? new PaperForm(request.POST, request.FILES) : new PaperForm();
  if (form.isValid()) {
    const { title, scan } = form.cleanedData;
    Paper.objects.create({ title, scan });
    return redirect("archive");
  }
  return render(request, "archive.html", { form, papers: Paper.objects.orderBy("pk") });
}

export const withdraw = requirePOST((request: HttpRequest, { pk }: { pk: number }) => {
  const paper = getObjectOr404(Paper, { pk });
  paper.delete();
  return redirect("archive");
});
