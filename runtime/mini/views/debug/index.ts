export { technical500Response } from "./exception-page";
export { technical404Response } from "./not-found-page";
