import { type HttpRequest, HttpResponse, JsonResponse } from "mini/http";
import { getObjectOr404 } from "mini/shortcuts";
import { reverse } from "mini/urls";
import { View } from "mini/views";
import { Task } from "./models";

function asJson(task: Task) {
  return { id: task.pk, title: task.title };
}

function titleIn(request: HttpRequest): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(request.body)).title;
  } catch {
    return null;
  }
}

export class Tasks extends View {
  get(request: HttpRequest) {
    return new JsonResponse({ tasks: [...Task.objects.orderBy("id")].map(asJson) });
  }

  // Choose POST in the request bar, and compose the JSON body {"title": "Oil the gate"}.
  post(request: HttpRequest) {
    const title = titleIn(request);
    if (typeof title !== "string") {
      return new JsonResponse({ error: "Send an object with a title." }, { status: 400 });
    }
    const task = Task.objects.create({ title });
    const headers = { Location: reverse("task", { args: [task.pk] }) };
    return new JsonResponse(asJson(task), { status: 201, headers });
  }
}

export class OneTask extends View {
  get(request: HttpRequest, { pk }: { pk: number }) {
    return new JsonResponse(asJson(getObjectOr404(Task, { pk })));
  }

  delete(request: HttpRequest, { pk }: { pk: number }) {
    getObjectOr404(Task, { pk }).delete();
    return new HttpResponse("", { status: 204 });
  }
}
