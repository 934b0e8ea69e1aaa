import { path } from "mini/urls";
import { probe } from "./probe";
import { runAndUndo } from "./program";

export const urlpatterns = [path("program/", probe(runAndUndo))];
