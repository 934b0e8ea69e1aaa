import { type HttpRequest, HttpResponseNotFound } from "mini/http";
import { render } from "mini/shortcuts";

const CLASSES = [
  { name: "Snowploughs", minAge: 4, places: 6, instructors: ["Anja", "Luc", "Marta"] },
  { name: "First Turns", minAge: 6, places: 0, instructors: ["Luc"] },
  { name: "Red Runs", minAge: 10, places: 2, instructors: ["Marta", "Piet"] },
  { name: "Off Piste", minAge: 16, places: 5, instructors: ["Piet"] },
];

export function timetable(request: HttpRequest) {
  const closed = request.GET.get("day") === "sunday";
  return render(request, "classes.html", { classes: closed ? [] : CLASSES });
}

export function skiClass(request: HttpRequest, { name }: { name: string }) {
  const found = CLASSES.find((candidate) => candidate.name === name);
  if (!found) return new HttpResponseNotFound("No such class");
  return render(request, "class.html", { class: found });
}

export function race(request: HttpRequest) {
  const runs = request.GET.getlist("run").map((entry) => {
    const [name, time = ""] = entry.split(":");
    return { name, seconds: /^\d+$/.test(time) ? Number(time) : null };
  });
  runs.sort((a, b) => (a.seconds ?? Number.MAX_VALUE) - (b.seconds ?? Number.MAX_VALUE));
  return render(request, "race.html", { runs });
}

export function pupil(request: HttpRequest, { name }: { name: string }) {
  return render(request, "pupil.html", { name });
}
