import { type HttpRequest, HttpResponse } from "mini/http";

type Board = { direction: string; page?: string };
type Seat = { row: string; letter: string; deck?: string };

function plain(text: string) {
  return new HttpResponse(text, { contentType: "text/plain" });
}

export function flight(request: HttpRequest, { airline, number }: { airline: string; number: string }) {
  return plain(`Airline ${airline}, flight ${number}`);
}

export function route(request: HttpRequest, { 0: origin, 1: destination }: { 0: string; 1: string }) {
  return plain(`From ${origin} to ${destination}`);
}

export function helpDesk(request: HttpRequest) {
  return plain("The help desk is by gate 4.");
}

export function board(request: HttpRequest, { direction, page = "1" }: Board) {
  return plain(`${direction}, page ${page}`);
}

export function seat(request: HttpRequest, { row, letter, deck = "main" }: Seat) {
  return plain(`Row ${row}, seat ${letter}, ${deck} deck`);
}
