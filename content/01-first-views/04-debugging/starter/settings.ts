export const DEBUG = true;

export const FERRY_NAME = "The Grey Heron";
export const FARES = { bicycle: 2, car: 9, tractor: 15 };
