export class Place {
  constructor(
    readonly latitude: number,
    readonly longitude: number,
  ) {}
}

export const SIGHTINGS = [
  {
    bird: "Rüppell's warbler",
    count: 1,
    seen: new Date("2029-05-04T05:40Z"),
    place: new Place(52.95, 1.05),
  },
  {
    bird: "Avocet",
    count: 34,
    seen: new Date("2029-05-06T07:15Z"),
    place: new Place(52.25, 1.62),
  },
  {
    bird: "Bittern",
    count: 2,
    seen: new Date("2029-05-09T04:55Z"),
    place: new Place(51.15, -2.78),
  },
];
